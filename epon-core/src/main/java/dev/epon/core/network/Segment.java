package dev.epon.core.network;

import dev.epon.core.allocation.Allocator;
import dev.epon.core.allocation.GrantTable;
import dev.epon.core.allocation.Report;
import dev.epon.core.datapath.Inlet;
import dev.epon.core.plugin.PluginException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One tree and its clock. Its only events are the arrival of a burst or of its REPORT, the allocator's timers and
 * those of the protocol. An ONU is simulated when an event needs it, up to the moment at which it sent what is arriving.
 *
 * <p>No part ever runs ahead of what it depends on. Frames flow only upward and along the ring, so a segment needs
 * nothing from above, and a grant that an ONU acts on at some time was decided no later.
 */
final class Segment {
    private final Tree tree;
    private final Link[] links;
    private final OltNode olt;
    private final Protocol protocol;
    private final Watchdog watchdog;
    private final Allocator allocator;
    private final boolean hasRing;
    private long ringTime = -1;

    /** Starts a tree whose frames go to {@code uplink}, an inlet of its sub-OLT, or else to the listener. */
    Segment(Tree tree, Environment environment, @Nullable Inlet uplink) {
        this.tree = tree;
        this.hasRing = tree.spec.ring != null;
        this.links = new Link[tree.leaves.size()];
        this.olt = new OltNode(tree, links, environment);
        this.protocol = olt.protocol;
        Arrays.setAll(links, index -> new Link(new OnuNode(tree.leaves.get(index), environment, protocol, uplink)));
        for (int index = 1; tree.spec.ring != null && index < links.length; index++) {
            links[index - 1].node.forwardTo(links[index].node, tree.spec.ring);
        }
        this.watchdog = new Watchdog(olt, links);
        for (Leaf leaf : tree.leaves) {
            olt.grant(leaf, 0);
        }
        try {
            this.allocator = Objects.requireNonNull(tree.spec.algorithm.start(olt), "start returned null");
        } catch (Throwable e) {
            throw PluginException.thrownBy(tree.spec.algorithmName, 0, e);
        }
        olt.requireSent();
    }

    /** Handles every event up to a time, and sends every frame that reaches the OLT by then. */
    void advanceTo(long time) {
        while (protocol.events.due() <= time) {
            allocateUntil(protocol.events.due());
            protocol.events.removeFirst().run();
            protocol.settled();
        }
        allocateUntil(time);
    }

    private void allocateUntil(long time) {
        while (true) {
            long burstDue = olt.channel.due();
            long timerDue = olt.timers.due();
            if (Math.min(burstDue, timerDue) > time) {
                break;
            }
            if (burstDue <= timerDue) {
                // A grant that takes no time may have waited behind a burst.
                olt.now = Math.max(olt.now, burstDue);
                receive(olt.channel.bursts.first());
            } else {
                olt.now = timerDue;
                fire(olt.timers.removeFirst());
            }
            watchdog.afterEvent();
        }
        olt.now = Math.max(olt.now, time);
        if (olt.channel.bursts.size() > 0 && olt.channel.bursts.first().start <= time) {
            bringUpToDate(olt.channel.bursts.first().link.node);
        }
    }

    /** Brings this segment, its ONUs and everything below them to exactly this time. */
    void settle(long time) {
        advanceTo(time);
        advanceAll(time);
        protocol.settled();
        for (Link link : links) {
            if (link.node.below != null) {
                link.node.below.settle(time);
            }
        }
    }

    private void receive(Burst burst) {
        Link link = burst.link;
        bringUpToDate(link.node);
        boolean reportArrives = burst.isReportDue();
        boolean burstEnds = burst.due == burst.end;
        if (burstEnds) {
            olt.channel.removeFirst();
            link.windowsReceived += burst.window;
            protocol.burstEnded(burst);
        }
        if (reportArrives) {
            link.receive(burst);
            link.windowsBeforeReport = link.windowsReceived;
            watchdog.reported(link);
            protocol.reportDue(burst, link);
        }
        burst.due = burst.end;
        if (burstEnds) {
            link.release(burst);
        }
        if (reportArrives) {
            decide(link);
        }
    }

    private void decide(Report report) {
        try {
            allocator.onReport(report);
        } catch (Throwable e) {
            throw PluginException.thrownBy(tree.spec.algorithmName, olt.now, e);
        }
        olt.requireSent();
    }

    private void fire(Runnable timer) {
        try {
            timer.run();
        } catch (Throwable e) {
            throw PluginException.thrownBy(tree.spec.algorithmName, olt.now, e);
        }
        olt.requireSent();
    }

    /** Simulates an ONU up to the moment at which it sent what reaches the OLT now. */
    private void bringUpToDate(OnuNode node) {
        // Never into this picosecond: without a fibre, a GATE decided now is heard before the ONU acts now.
        long needed = olt.now - Math.max(1, node.oneWay);
        if (!hasRing) {
            node.advanceTo(needed);
        } else if (ringTime < needed) {
            // An ONU depends on all before it on the ring. Going as far as is safe makes these rounds rare.
            advanceAll(olt.now - 1);
        }
    }

    private void advanceAll(long time) {
        ringTime = time;
        for (Link link : links) {
            link.node.advanceTo(time);
        }
    }

    GrantTable grants() {
        return olt.channel.bursts;
    }

    void checkPolled() {
        watchdog.atEnd();
        for (Link link : links) {
            if (link.node.below != null) {
                link.node.below.checkPolled();
            }
        }
    }

    void forEachNode(Consumer<OnuNode> action) {
        for (Link link : links) {
            action.accept(link.node);
            if (link.node.below != null) {
                link.node.below.forEachNode(action);
            }
        }
    }
}
