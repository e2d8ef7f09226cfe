package dev.epon.core.network;

import dev.epon.core.allocation.ReportPosition;
import dev.epon.core.datapath.Buffer;
import dev.epon.core.datapath.Fibre;
import dev.epon.core.datapath.Inlet;
import dev.epon.core.datapath.Intake;
import dev.epon.core.datapath.Lane;
import dev.epon.core.datapath.Line;
import dev.epon.core.frame.Ethernet;
import dev.epon.core.scheduler.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * An ONU sending its bursts. It can stop at any time, even within a window, and go on later with the same outcome. At
 * any one moment, frames arrive first and are sent after.
 */
final class OnuNode {
    private static final int SMALLEST = Ethernet.MIN_FRAME + Ethernet.OVERHEAD;

    final Leaf leaf;
    final Intake intake;

    @Nullable
    final Segment below;

    private final OnuPlugins plugins;
    private final Protocol protocol;
    final Buffer buffer;
    final Routes routes;

    private final Line line;
    private final Fibre fibre;
    final long oneWay;
    /** The first of the bursts that it has yet to send, which are linked in order of their start. */
    private @Nullable Burst granted;

    private @Nullable Burst lastGranted;

    OnuNode(Leaf leaf, Environment environment, Protocol protocol, @Nullable Inlet uplink) {
        this.leaf = leaf;
        this.plugins = new OnuPlugins(leaf, environment);
        this.protocol = protocol;
        this.buffer = plugins.buffer;
        this.routes = plugins.routes;
        this.line = leaf.tree.line;
        this.fibre = new Fibre(leaf.oneWay, environment.listener(), uplink);
        this.intake = new Intake(buffer, routes.local, fibre, environment.listener());
        for (OnuSpec.Source source : leaf.spec.sources) {
            intake.addSource(source.name(), source.frames(), source.trafficClass(), leaf.id());
        }
        this.oneWay = leaf.oneWay;
        this.below = leaf.below == null
                ? null
                : new Segment(leaf.below, environment.below(), intake.openFromBelow(routes.fromBelow));
    }

    void forwardTo(OnuNode neighbour, NetworkSpec.Ring ring) {
        intake.forwardTo(
                neighbour.intake,
                neighbour.routes.fromRing,
                leaf.tree.ringClasses,
                routes.ringQueues(),
                new Line(ring.lineRate()),
                ring.spacing().delay());
    }

    void accept(Burst burst) {
        if (granted == null || burst.start < granted.start) {
            burst.next = granted;
            granted = burst;
        } else {
            Burst before = lastGranted != null && lastGranted.start <= burst.start ? lastGranted : granted;
            while (before.next != null && before.next.start <= burst.start) {
                before = before.next;
            }
            burst.next = before.next;
            before.next = burst;
        }
        if (burst.next == null) {
            lastGranted = burst;
        }
    }

    void hear(Burst gate) {
        plugins.gateComing(gate);
    }

    /** Does everything that this ONU does up to and including a time. */
    void advanceTo(long time) {
        while (granted != null && granted.start - oneWay <= time && send(granted, time)) {
            granted = granted.next;
        }
        feed(time);
        catchUp(time);
    }

    /** Goes on with a burst until {@code limit}, and returns whether the ONU is done with it. */
    private boolean send(Burst burst, long limit) {
        long opens = burst.windowStart - oneWay;
        long closes = burst.windowEnd - oneWay;
        if (!burst.hasBegun) {
            if (burst.reportPosition == ReportPosition.START) {
                report(burst, burst.start - oneWay);
            }
            burst.hasBegun = true;
        }
        // Unless a REPORT follows, nothing happens as the window closes.
        boolean done = closes <= limit + (burst.reportPosition == ReportPosition.END ? 0 : 1);
        if (opens > limit) {
            return done;
        }
        if (burst.window > 0) {
            feed(Math.min(limit, closes));
            if (!burst.isOpen) {
                catchUpForScheduler(opens);
                plugins.openWindow(burst.window, opens);
                burst.isOpen = true;
            }
            fill(burst, opens, Math.min(limit, closes));
        }
        if (done && burst.reportPosition == ReportPosition.END) {
            report(burst, closes);
        }
        return done;
    }

    /** Sends the frames of a window that start by {@code limit}. After a silence, a frame starts on a whole byte. */
    private void fill(Burst burst, long opens, long limit) {
        long window = burst.window;
        long position = burst.position;
        long used = burst.used;
        boolean idle = burst.isIdle;
        long time = opens + line.timeOf(position);
        while (window - position >= SMALLEST && time <= limit) {
            if (idle) {
                if (intake.nextArrival() > limit) {
                    break;
                }
                position = line.bytesCovering(intake.nextArrival() - opens);
                time = opens + line.timeOf(position);
                idle = false;
                continue;
            }
            long undisturbed = catchUpForScheduler(time);
            int queue = plugins.choose(window - position, time);
            if (queue == Scheduler.NONE) {
                catchUp(time);
                idle = true;
                continue;
            }
            int most = plugins.framesInARow(queue);
            if (most > 1 && undisturbed <= time) {
                undisturbed = undisturbed(queue);
            }
            Lane lane = buffer.lane(queue);
            long from = position;
            position = buffer.send(lane, line, opens, from, window, most, Math.min(limit, undisturbed - 1));
            if (!lane.holdsSent()) {
                fibre.drain(lane);
            }
            used += position - from;
            time = opens + line.timeOf(position);
        }
        burst.position = position;
        burst.used = used;
        burst.isIdle = idle;
    }

    /**
     * Catches up, unless nothing that the scheduler looks at would change. Admission may then lag behind sending, which is
     * exact because the buffer has room for all. Returns until when it may, or else a time that is not later than this one.
     */
    private long catchUpForScheduler(long time) {
        long undisturbed = plugins.seesOnlyTheFirstFrame ? undisturbed(intake.highest()) : time;
        if (undisturbed <= time) {
            catchUp(time);
        }
        return undisturbed;
    }

    /** When the next thing may happen that ends a row from a queue. */
    private long undisturbed(int queue) {
        return Math.min(intake.quietUntil(queue), plugins.nextGate());
    }

    private void report(Burst burst, long time) {
        feed(time);
        catchUp(time);
        plugins.report(burst, time, below == null ? null : below.grants());
        protocol.encode(burst, buffer);
    }

    /** Lets the network below send what reaches this ONU by a time. It never passes a REPORT, which may read its grants. */
    private void feed(long time) {
        if (below != null) {
            below.advanceTo(time);
        }
    }

    /** Lets frames and GATEs arrive up to a time. */
    private void catchUp(long time) {
        while (plugins.nextGate() <= time) {
            intake.admit(plugins.nextGate());
            plugins.deliverGate();
        }
        if (intake.isBehind(time)) {
            intake.admit(time);
        }
    }
}
