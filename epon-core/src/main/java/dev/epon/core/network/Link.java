package dev.epon.core.network;

import dev.epon.core.allocation.Onu;
import dev.epon.core.allocation.Report;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the OLT keeps about one ONU: its latest REPORT, and its grants since. */
final class Link implements Report {
    final OnuNode node;
    Requests latest;
    /** Granted bursts whose REPORT has not arrived. */
    int pollsPending;

    long reportedAt;
    /** How many REPORTs the OLT had had from all ONUs when this one arrived. */
    long reportNumber;

    long windowsGranted;
    long windowsReceived;
    long windowsBeforeReport;

    private @Nullable Burst spare;

    Link(OnuNode node) {
        this.node = node;
        this.latest = new Requests(node.routes.count());
    }

    /** Returns an empty poll for this ONU, which the caller holds. */
    Burst newBurst() {
        Burst burst = spare == null ? new Burst(this) : spare;
        spare = burst.next;
        burst.next = null;
        burst.holders = 1;
        burst.reset();
        return burst;
    }

    /** Lets go of one of its bursts. */
    void release(Burst burst) {
        if (--burst.holders == 0) {
            burst.next = spare;
            spare = burst;
        }
    }

    /** Takes a burst's REPORT, and leaves it the old one to overwrite. */
    void receive(Burst burst) {
        Requests old = latest;
        latest = burst.requests;
        burst.requests = old;
    }

    @Override
    public Onu onu() {
        return node.leaf;
    }

    @Override
    public long bytes() {
        return latest.total;
    }

    @Override
    public int queues() {
        return latest.queues;
    }

    @Override
    public long bytes(int queue) {
        return latest.bytesOf(queue);
    }

    @Override
    public long bytesUpTo(int queue, long limit) {
        return latest.bytesUpTo(queue, limit);
    }

    @Override
    public long classBytes(int trafficClass) {
        Objects.checkIndex(trafficClass, node.leaf.tree.classes().size());
        long total = 0;
        for (int queue = 0; queue < latest.queues; queue++) {
            total += node.routes.classOf(queue) == trafficClass ? latest.bytes[queue] : 0;
        }
        return total;
    }

    @Override
    public long sentAt() {
        return latest.sentAt;
    }

    @Override
    public long value(int slot) {
        return latest.values[slot];
    }

    @Override
    public long grantedSince() {
        return windowsGranted - windowsBeforeReport;
    }
}
