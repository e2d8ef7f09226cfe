package dev.epon.dba.hierarchical;

import dev.epon.core.allocation.OnuAgent;
import dev.epon.core.scheduler.Queues;
import dev.epon.core.scheduler.ReportedFirst;
import dev.epon.core.scheduler.Scheduler;
import java.util.Optional;

/** The ONU half of {@link EDsa1} and {@link EDsa2}, as far as it only brings the {@link ReportedFirst} scheduler. */
class ReportedFirstAgent implements OnuAgent {
    private final ReportedFirst.Parameters parameters;

    ReportedFirstAgent(boolean unreported, boolean backfill) {
        this.parameters = new ReportedFirst.Parameters(unreported, backfill);
    }

    @Override
    public final Optional<Scheduler> scheduler(Queues queues) {
        return Optional.of(new ReportedFirst().start(queues, parameters));
    }
}
