package dev.epon.dba.hierarchical;

import dev.epon.core.scheduler.Queues;
import dev.epon.core.scheduler.Scheduler;
import java.util.Arrays;

/**
 * The sub-OLT's scheduler in {@link DDba}: Fig. 9 of Hwang et al. Its own EF goes first, then the system queue. The
 * high, low and BE queues follow by priority, or by Eq. 4 if the low queue is past its threshold as the window opens.
 */
final class RingEndScheduler implements Scheduler {
    static final int EF = 0;
    static final int SYSTEM = 1;
    static final int HIGH = 2;
    static final int LOW = 3;
    static final int BE = 4;
    static final int QUEUES = 5;

    // Table II: the weights of the queues, for a low queue up to 60% full, up to 80% and beyond.
    private static final int[] UP_TO_60 = {0, 0, 7, 2, 1};
    private static final int[] UP_TO_80 = {0, 0, 6, 3, 1};
    private static final int[] BEYOND = {0, 0, 5, 4, 1};
    private static final int[] BY_PRIORITY = {0, 0, 0, 0, 0};
    private static final int SUM_OF_WEIGHTS = 10;

    private final Queues queues;
    private final DDba.Parameters parameters;
    private final long[] sent = new long[QUEUES];
    /** How many frames of each queue a rehearsal has taken; all 0 otherwise. */
    private final int[] rehearsed = new int[QUEUES];

    private int[] weights = BY_PRIORITY;
    private long remaining;

    RingEndScheduler(Queues queues, DDba.Parameters parameters) {
        this.queues = queues;
        this.parameters = parameters;
    }

    @Override
    public void onWindow(long bytes) {
        Arrays.fill(sent, 0);
        remaining = bytes - queues.bytes(EF) - queues.bytes(SYSTEM);
        double full =
                (double) queues.bytes(LOW) / (double) parameters.lowQueueSize().bytes();
        if (full <= parameters.threshold().value()
                || queues.bytes(HIGH) + queues.bytes(LOW) + queues.bytes(BE) <= remaining) {
            weights = BY_PRIORITY;
        } else {
            weights = full <= 0.6 ? UP_TO_60 : full <= 0.8 ? UP_TO_80 : BEYOND;
        }
    }

    @Override
    public int next(long room) {
        int highest = NONE;
        int due = NONE;
        for (int queue = 0; queue < QUEUES; queue++) {
            if (rehearsed[queue] == queues.frames(queue)) {
                continue;
            }
            int size = head(queue);
            if (size > room) {
                continue;
            }
            if (weights[queue] == 0) {
                sent[queue] += size;
                return queue;
            }
            highest = highest == NONE ? queue : highest;
            // The queues take turns, so that EF and system frames that arrive meanwhile cost each in proportion.
            boolean withinShare = (sent[queue] + size) * SUM_OF_WEIGHTS <= weights[queue] * remaining;
            if (withinShare && (due == NONE || sent[queue] * weights[due] < sent[due] * weights[queue])) {
                due = queue;
            }
        }
        int chosen = due == NONE ? highest : due;
        if (chosen != NONE) {
            sent[chosen] += head(chosen);
        }
        return chosen;
    }

    /** A queue that goes by priority keeps its turn, and no other queue's turn depends on what it has sent. */
    @Override
    public int framesInARow(int queue) {
        return weights[queue] == 0 ? Integer.MAX_VALUE : 1;
    }

    /** Fills a window in thought, from the frames that are here now, so that {@link #sent} tells what it will carry. */
    void rehearse(long window) {
        onWindow(window);
        long room = window;
        // Queues that go by priority and fit whole need no look at their frames.
        for (int queue = 0; queue < QUEUES && weights[queue] == 0 && queues.bytes(queue) <= room; queue++) {
            sent[queue] = queues.bytes(queue);
            rehearsed[queue] = queues.frames(queue);
            room -= sent[queue];
        }
        for (int queue = next(room); queue != NONE; queue = next(room)) {
            room -= head(queue);
            rehearsed[queue]++;
        }
        Arrays.fill(rehearsed, 0);
    }

    /** The wire bytes taken from a queue in the rehearsal just made. */
    long sent(int queue) {
        return sent[queue];
    }

    private int head(int queue) {
        return queues.size(queue, rehearsed[queue]);
    }
}
