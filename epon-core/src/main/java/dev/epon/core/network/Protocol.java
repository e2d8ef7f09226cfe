package dev.epon.core.network;

import dev.epon.core.allocation.Olt;
import dev.epon.core.allocation.ReportPosition;
import dev.epon.core.datapath.Buffer;
import dev.epon.core.datapath.Line;
import dev.epon.core.frame.Ethernet;
import dev.epon.core.plugin.PluginException;
import dev.epon.core.units.Time;

/** How one network's grants and REPORTs travel: all that differs between the {@linkplain MpcpMode modes}. */
abstract class Protocol {
    /** The protocol's own events. Only one of them may add another. */
    final Calendar events = new Calendar();

    final OltNode olt;
    final Tree tree;
    final Link[] links;
    final PonListener listener;
    final long reportTime;
    final long processingDelay;

    private final Line line;

    Protocol(OltNode olt, Tree tree, Link[] links, Environment environment) {
        this.olt = olt;
        this.tree = tree;
        this.links = links;
        this.listener = environment.listener();
        this.processingDelay = tree.processingDelay();
        this.line = tree.line;
        this.reportTime = line.timeOf(Ethernet.CONTROL_FRAME_WIRE);
    }

    /** See {@link Olt#nextStart}. */
    abstract long nextStart(Leaf leaf);

    /** Settles a burst's times and puts it in the grant table, or refuses it. */
    abstract void book(Burst burst);

    /** Tells the ONUs and the listener of a booked burst. */
    abstract void announce(Burst burst);

    /** Reduces the REPORT that an ONU has just built to what the wire can carry. */
    void encode(Burst burst, Buffer queues) {}

    /** A burst's time at the OLT is over. */
    void burstEnded(Burst burst) {
        listener.burstReceived(burst, burst.window - burst.used);
    }

    /** A burst's REPORT is due, and the link holds it. */
    void reportDue(Burst burst, Link link) {
        listener.reportReceived(link, olt.now);
    }

    /** Every event up to now has been handled. */
    void settled() {}

    /** Puts a burst's window and REPORT after its start. */
    final void layOut(Burst burst) {
        burst.windowStart = burst.start + (burst.reportPosition == ReportPosition.START ? reportTime : 0);
        burst.windowEnd = burst.windowStart + line.timeOf(burst.window);
        burst.end = burst.windowEnd + (burst.reportPosition == ReportPosition.END ? reportTime : 0);
    }

    /** When a GATE decided now could bring a burst back, if nothing but the fibre took time. */
    final long soonest(Leaf leaf) {
        return olt.now + processingDelay + leaf.roundTrip;
    }

    final PluginException inThePast(Burst burst, long soonest) {
        return olt.illegal(
                burst, "that is in the past for the ONU, whose burst cannot arrive before " + new Time(soonest));
    }
}
