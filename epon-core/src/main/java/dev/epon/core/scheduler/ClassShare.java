package dev.epon.core.scheduler;

import dev.epon.core.plugin.Parameter;
import dev.epon.core.plugin.Plugin;
import dev.epon.core.units.Ratio;
import java.util.List;

/**
 * Each class sends up to its share of the window, the highest first. When no class can use its own share, the rest of
 * the window goes to the highest class whose next frame fits. From Sadon et al., "Efficient Decentralized Dynamic
 * Bandwidth Allocation in EPON".
 */
@Plugin(name = "class-share", summary = "Each class up to its share of the window; unused shares pass on by priority")
public final class ClassShare implements SchedulerPlugin<ClassShare.Parameters> {
    /**
     * The parameters.
     *
     * @param shares each class's part of a window, the highest class first
     */
    public record Parameters(
            @Parameter(
                    help = "Each class's part of a window",
                    byDefault = "20%, 40%, 40%",
                    max = "100%",
                    perClass = true)
            List<Ratio> shares) {
        /** Refuses shares that add up to more than the window. */
        public Parameters {
            double total = shares.stream().mapToDouble(Ratio::value).sum();
            if (total > 1 + 1e-9) {
                throw new IllegalArgumentException("the shares add up to " + new Ratio(total) + ", over 100%");
            }
        }
    }

    @Override
    public Scheduler start(Queues queues, Parameters parameters) {
        double[] shares = parameters.shares().stream().mapToDouble(Ratio::value).toArray();
        if (shares.length != queues.classCount()) {
            throw new IllegalArgumentException(shares.length + " shares for " + queues.classCount() + " classes");
        }
        long[] left = new long[shares.length];
        return new Scheduler() {
            @Override
            public void onWindow(long bytes) {
                for (int trafficClass = 0; trafficClass < left.length; trafficClass++) {
                    left[trafficClass] = Math.round(shares[trafficClass] * (double) bytes);
                }
            }

            @Override
            public int next(long room) {
                int borrower = NONE;
                for (int queue = 0; queue < queues.count(); queue++) {
                    int size = queues.frames(queue) == 0 ? 0 : queues.size(queue, 0);
                    if (size == 0 || size > room) {
                        continue;
                    }
                    int trafficClass = queues.classOf(queue);
                    if (size <= left[trafficClass]) {
                        left[trafficClass] -= size;
                        return queue;
                    }
                    borrower = borrower == NONE ? queue : borrower;
                }
                if (borrower != NONE) {
                    left[queues.classOf(borrower)] -= queues.size(borrower, 0);
                }
                return borrower;
            }
        };
    }
}
