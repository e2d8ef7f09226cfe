package dev.epon.core.network;

import dev.epon.core.allocation.Gate;
import dev.epon.core.allocation.Onu;
import dev.epon.core.allocation.ReportPosition;
import dev.epon.core.units.Time;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One grant, from the OLT's decision through the ONU's sending to its arrival. Bursts are pooled. */
final class Burst implements Gate {

    final long[] values = new long[VALUES];
    Requests requests;
    final Link link;
    final Leaf leaf;
    /** The next that its ONU has yet to send. The ONU is done before the OLT is, and it then links the spare bursts. */
    @Nullable
    Burst next;

    ReportPosition reportPosition = ReportPosition.END;
    boolean broadcast;
    boolean hasValues;
    long sentAt;
    long window;
    long start;
    long windowStart;
    long windowEnd;
    long end;

    /** When the OLT next has to look at it: at the end of its REPORT, then at its own end. */
    long due;

    // How far the ONU has come with it: past the start, past the opening of the window, and waiting for a frame.
    boolean hasBegun;
    boolean isOpen;
    boolean isIdle;
    /** Bytes of the window that have gone by, filled or not. */
    long position;
    /** Bytes of the window that carried frames. */
    long used;

    /** How many still need it: the OLT until it has arrived, and each agent that has yet to hear its GATE. */
    int holders;

    private @Nullable Booking booking;

    Burst(Link link) {
        this.link = link;
        this.requests = new Requests(link.node.routes.count());
        this.leaf = link.node.leaf;
    }

    /** Makes it an empty poll. */
    void reset() {
        window = 0;
        reportPosition = ReportPosition.END;
        broadcast = false;
        hasBegun = false;
        isOpen = false;
        isIdle = false;
        position = 0;
        used = 0;
        if (hasValues) {
            Arrays.fill(values, 0);
            hasValues = false;
        }
    }

    long firstDue() {
        return reportPosition == ReportPosition.START ? windowStart : end;
    }

    /** Whether it has a REPORT that the OLT has yet to get. */
    boolean isReportDue() {
        return reportPosition != ReportPosition.NONE && due == firstDue();
    }

    Booking booking() {
        if (booking == null) {
            booking = new Booking();
        }
        return booking;
    }

    @Override
    public Onu onu() {
        return leaf;
    }

    @Override
    public long start() {
        return start;
    }

    @Override
    public long end() {
        return end;
    }

    @Override
    public long windowStart() {
        return windowStart;
    }

    @Override
    public long windowEnd() {
        return windowEnd;
    }

    @Override
    public long window() {
        return window;
    }

    @Override
    public ReportPosition reportPosition() {
        return reportPosition;
    }

    @Override
    public long sentAt() {
        return sentAt;
    }

    @Override
    public boolean isBroadcast() {
        return broadcast;
    }

    @Override
    public long value(int slot) {
        return values[slot];
    }

    @Override
    public String toString() {
        return window + " B for " + leaf + " from " + new Time(start) + " to " + new Time(end);
    }
}
