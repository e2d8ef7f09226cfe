package dev.epon.dba.conformance;

import dev.epon.core.allocation.Gate;
import dev.epon.core.allocation.Grant;
import dev.epon.core.allocation.Report;
import dev.epon.core.network.Metric;
import dev.epon.core.network.PonListener;
import dev.epon.core.plugin.PluginException;

/** Notes when each ONU was last polled and served, and keeps a digest of all that a run does. */
final class Observer implements PonListener {
    /** An algorithm that grants in an endless loop would fill the heap before the supervisor lost patience. */
    private static final int MOST_GATES_AT_ONCE = 100_000;

    final long[] polledAt;
    final long[] servedAt;
    long digest;

    private final String plugin;
    private final Supervisor supervisor;
    private int gatesAtOnce;

    Observer(int onus, String plugin, Supervisor supervisor) {
        this.plugin = plugin;
        this.supervisor = supervisor;
        polledAt = new long[onus];
        servedAt = new long[onus];
    }

    private void see(long first, long second) {
        digest = (Long.rotateLeft(digest, 23) + first) * 0x9e3779b97f4a7c15L + second;
    }

    @Override
    public void delivered(long frame, long born, long sent, long received) {
        see(frame, sent);
    }

    @Override
    public void dropped(long frame, long born, long time) {
        see(frame, time);
    }

    @Override
    public void gateSent(Gate gate) {
        see(gate.onu().id(), gate.window());
        see(gate.start(), gate.end());
        if (++gatesAtOnce > MOST_GATES_AT_ONCE) {
            throw new PluginException(
                    plugin,
                    gate.sentAt(),
                    "grants without end: " + MOST_GATES_AT_ONCE + " GATEs before a burst arrived");
        }
    }

    @Override
    public void reportReceived(Report report, long time) {
        see(report.bytes(), time);
        polledAt[report.onu().id()] = time;
    }

    @Override
    public void burstReceived(Grant burst, long unused) {
        gatesAtOnce = 0;
        supervisor.progress();
        if (unused < burst.window()) {
            servedAt[burst.onu().id()] = Math.max(servedAt[burst.onu().id()], burst.end());
        }
    }

    @Override
    public Metric.Probe declared(Metric metric) {
        return (time, value) -> see(time, Double.doubleToLongBits(value));
    }
}
