package dev.epon.core.scheduler;

import dev.epon.core.frame.Ethernet;
import dev.epon.core.plugin.Parameter;
import dev.epon.core.plugin.Plugin;
import java.util.Collections;
import java.util.List;

/**
 * Classes take turns, each earning a quantum of wire bytes per turn in proportion to its weight. The lightest class
 * earns one largest standard frame. A turn that a window cuts short goes on in the next window, and a class that is
 * found empty forfeits its credit.
 */
@Plugin(name = "deficit-round-robin", summary = "Classes take turns and share the bytes by weight")
public final class DeficitRoundRobin implements SchedulerPlugin<DeficitRoundRobin.Parameters> {
    /**
     * The parameters.
     *
     * @param weights each class's weight, the highest class first; none for equal weights
     */
    public record Parameters(
            @Parameter(
                    help = "Each class's weight; equal if not given",
                    min = "0.001",
                    max = "1000000",
                    perClass = true)
            List<Double> weights) {}

    @Override
    public Scheduler start(Queues queues, Parameters parameters) {
        List<Double> weights =
                parameters.weights().isEmpty() ? Collections.nCopies(queues.classCount(), 1.0) : parameters.weights();
        if (weights.size() != queues.classCount()) {
            throw new IllegalArgumentException(weights.size() + " weights for " + queues.classCount() + " classes");
        }
        double lightest = Collections.min(weights);
        return new Turns(
                queues,
                weights.stream()
                        .mapToLong(weight -> Math.round(weight / lightest * (Ethernet.MAX_FRAME + Ethernet.OVERHEAD)))
                        .toArray());
    }

    private static final class Turns implements Scheduler {
        private final Queues queues;
        private final long[] quantum;
        private final long[] deficit;
        private int turn;

        Turns(Queues queues, long[] quantum) {
            this.queues = queues;
            this.quantum = quantum;
            this.deficit = new long[quantum.length];
            this.turn = quantum.length - 1;
        }

        @Override
        public int next(long room) {
            // A whole round of empty classes ends where it began, so that asking again changes nothing.
            for (int emptyInARow = 0; ; ) {
                int queue = firstQueueOf(turn);
                if (queue == NONE) {
                    deficit[turn] = 0;
                    if (++emptyInARow > quantum.length) {
                        return NONE;
                    }
                } else if (queues.size(queue, 0) > deficit[turn]) {
                    emptyInARow = 0;
                } else if (queues.size(queue, 0) > room) {
                    return NONE;
                } else {
                    deficit[turn] -= queues.size(queue, 0);
                    return queue;
                }
                turn = turn + 1 == quantum.length ? 0 : turn + 1;
                deficit[turn] += quantum[turn];
            }
        }

        private int firstQueueOf(int trafficClass) {
            for (int queue = 0; queue < queues.count(); queue++) {
                if (queues.classOf(queue) == trafficClass && queues.frames(queue) > 0) {
                    return queue;
                }
            }
            return NONE;
        }
    }
}
