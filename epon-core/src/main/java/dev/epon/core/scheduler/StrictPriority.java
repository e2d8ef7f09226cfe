package dev.epon.core.scheduler;

import dev.epon.core.plugin.NoParameters;
import dev.epon.core.plugin.Plugin;

/** The default of IEEE 802.1D: the head of the highest queue with a frame. If it does not fit, nothing is sent. */
@Plugin(
        name = "strict-priority",
        summary = "The highest class first; if its next frame does not fit, nothing lower is sent")
public final class StrictPriority implements SchedulerPlugin<NoParameters> {
    @Override
    public Scheduler start(Queues queues, NoParameters none) {
        int count = queues.count();
        return new Scheduler() {
            @Override
            public int next(long room) {
                for (int queue = 0; queue < count; queue++) {
                    if (queues.frames(queue) > 0) {
                        return queues.size(queue, 0) <= room ? queue : NONE;
                    }
                }
                return NONE;
            }

            @Override
            public int framesInARow(int queue) {
                return Integer.MAX_VALUE;
            }

            @Override
            public boolean seesOnlyTheFirstFrame() {
                return true;
            }
        };
    }
}
