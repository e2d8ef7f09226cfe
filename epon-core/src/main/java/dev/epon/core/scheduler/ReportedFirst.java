package dev.epon.core.scheduler;

import dev.epon.core.plugin.Parameter;
import dev.epon.core.plugin.Plugin;

/**
 * Sends the frames that the last REPORT covered, by priority, so that newer frames cannot take their place. From Shami
 * et al., "QoS Control Schemes for Two-Stage Ethernet Passive Optical Access Networks", section III.C.
 */
@Plugin(name = "reported-first", summary = "Frames that were reported, by priority")
public final class ReportedFirst implements SchedulerPlugin<ReportedFirst.Parameters> {
    /**
     * The parameters.
     *
     * @param unreported whether newer frames follow the reported ones
     * @param backfill whether a frame that does not fit lets those of other queues pass
     */
    public record Parameters(
            @Parameter(help = "Send newer frames after the reported ones", byDefault = "false")
            boolean unreported,

            @Parameter(help = "Let smaller frames of lower rank fill the remainder", byDefault = "false")
            boolean backfill) {}

    @Override
    public Scheduler start(Queues queues, Parameters parameters) {
        int passes = parameters.unreported() ? 2 : 1;
        return new Scheduler() {
            @Override
            public int next(long room) {
                for (int pass = 0; pass < passes; pass++) {
                    for (int queue = 0; queue < queues.count(); queue++) {
                        if ((pass == 0 ? queues.reported(queue) : queues.frames(queue)) == 0) {
                            continue;
                        }
                        if (queues.size(queue, 0) <= room) {
                            return queue;
                        }
                        if (!parameters.backfill()) {
                            return NONE;
                        }
                    }
                }
                return NONE;
            }

            @Override
            public int framesInARow(int queue) {
                int reported = queues.reported(queue);
                return reported > 0 ? reported : Integer.MAX_VALUE;
            }
        };
    }
}
