package dev.epon.core.network;

import dev.epon.core.allocation.ReportPosition;
import dev.epon.core.datapath.Buffer;
import dev.epon.core.frame.Ethernet;
import dev.epon.core.mpcp.TimeQuantum;
import dev.epon.core.units.Time;
import org.jspecify.annotations.Nullable;

/**
 * {@link MpcpMode#STANDARD}: a grant is fitted to the quanta and to the channel, and its ONU may not be there.
 *
 * <p>GATEs reach an ONU in the order in which they leave, and its absences are known beforehand. So what it will make
 * of a GATE is worked out as the GATE leaves, and a burst stays one event.
 */
final class StandardProtocol extends Protocol {
    /** The ONU's clock tells apart the 34.36 s before and after a timestamp. */
    private static final long FARTHEST = 30 * Time.SECOND;

    private final Member[] members;
    private final Gates gates;
    private final Registrar registrar;
    private final QueueSets queueSets;
    private final @Nullable Capture capture;
    /** The furthest that a start chosen by the algorithm has been put off. It is not blamed for lagging by that much. */
    private long slip;

    StandardProtocol(OltNode olt, Tree tree, Link[] links, Environment environment) {
        super(olt, tree, links, environment);
        members = tree.leaves.stream()
                .map(leaf -> new Member(leaf, environment.seed()))
                .toArray(Member[]::new);
        queueSets = new QueueSets(tree.lineRate(), tree.spec.thresholds);
        capture = environment.tap() == null ? null : new Capture(environment.tap(), tree.lineRate(), queueSets);
        gates = new Gates(olt, tree, capture);
        registrar = new Registrar(this, members, gates, capture);
        new Discovery(this, members, gates, registrar, capture).open();
        registrar.keepAlive();
    }

    @Override
    long nextStart(Leaf leaf) {
        Member member = members[leaf.index()];
        return gates.arrival(member, gates.nextSlot(member));
    }

    @Override
    void book(Burst burst) {
        Member member = members[burst.leaf.index()];
        Booking booking = burst.booking();
        long bytes = burst.window + (burst.reportPosition == ReportPosition.NONE ? 0 : Ethernet.CONTROL_FRAME_WIRE);
        long length = gates.quantaOf(bytes);
        booking.asked = burst.start;
        booking.askedEnd = burst.start + tree.lineRate().timeOf(bytes);
        boolean chosen = burst.start != nextStart(burst.leaf);
        long slot = chosen ? slotFrom(burst, member) : gates.nextSlot(member);
        if ((slot + length) * TimeQuantum.PICOS - olt.now > FARTHEST + tree.processingDelay()) {
            throw olt.illegal(burst, "the 32-bit clock cannot name a grant that ends over 30 s after its GATE");
        }
        burst.sentAt = gates.nextSentAt();
        if (member.registered) {
            send(burst, member, gates.reserve(member, slot, length), length);
        } else {
            standIn(burst, gates.arrival(member, slot));
        }
        slip = Math.max(slip, burst.start - booking.asked);
        olt.channel.bursts.insert(olt.channel.bursts.positionFor(burst.start), burst);
    }

    /**
     * The first slot for a start that the algorithm chose. It cannot know of quanta, lead time, parity or discovery, so
     * it is refused only for what is wrong by its own reckoning too.
     */
    private long slotFrom(Burst burst, Member member) {
        if (burst.start + slip + TimeQuantum.PICOS < soonest(burst.leaf)) {
            throw inThePast(burst, gates.arrival(member, gates.soonestSlot(member)));
        }
        Booking own = burst.booking();
        long clearance = tree.guard() - TimeQuantum.PICOS;
        for (int position = olt.channel.bursts.size() - 1; position >= 0; position--) {
            Burst other = olt.channel.bursts.get(position);
            Booking theirs = other.booking();
            if (theirs.fate == Booking.Fate.VOID) {
                continue;
            }
            if (other.end + clearance <= own.asked) {
                break;
            }
            if (own.askedEnd + clearance > Math.max(other.start, theirs.asked)
                    && own.asked < theirs.askedEnd + clearance) {
                throw olt.illegal(burst, "that overlaps the burst of " + other + ", or the guard between them");
            }
        }
        return Math.max(gates.soonestSlot(member), member.slotAt(burst.start));
    }

    private void send(Burst burst, Member member, long slot, long length) {
        Booking booking = burst.booking();
        Station station = member.station;
        burst.start = gates.arrival(member, slot);
        layOut(burst);
        // The laser stays on to the end of the last quantum. Rounding may have put the REPORT's end a picosecond later.
        burst.end = Math.max(burst.end, burst.start + length * TimeQuantum.PICOS);
        gates.grant(member, slot, length, burst.reportPosition);
        booking.session = member.session;
        booking.reportStamp = station.clockAt(reportStart(burst) - burst.leaf.oneWay);
        booking.fate = station.isLinkedAt(burst.end - burst.leaf.oneWay) ? Booking.Fate.SENT : Booking.Fate.MISSED;
    }

    /** A grant to an unregistered ONU keeps its turn in the table, and takes no time there. */
    private static void standIn(Burst burst, long start) {
        burst.booking().fate = Booking.Fate.VOID;
        burst.window = 0;
        burst.start = start;
        burst.windowStart = start;
        burst.windowEnd = start;
        burst.end = start;
    }

    private static long reportStart(Burst burst) {
        return burst.reportPosition == ReportPosition.START ? burst.start : burst.windowEnd;
    }

    @Override
    void announce(Burst burst) {
        int own = burst.leaf.index();
        Booking.Fate fate = burst.booking().fate;
        if (fate == Booking.Fate.SENT) {
            links[own].node.accept(burst);
        } else {

            burst.requests.clear(reportStart(burst) - burst.leaf.oneWay);
        }
        int last = burst.broadcast ? links.length - 1 : own;
        for (int index = burst.broadcast ? 0 : own; index <= last; index++) {
            Member hearer = members[index];
            if (hearer.station.isLinkedAt(burst.sentAt + hearer.leaf.oneWay)) {
                links[index].node.hear(burst);
            }
        }
        if (fate != Booking.Fate.VOID) {
            listener.gateSent(burst);
        }
    }

    @Override
    void encode(Burst burst, Buffer queues) {
        queueSets.encode(burst.requests, queues);
    }

    @Override
    void burstEnded(Burst burst) {
        if (burst.booking().fate != Booking.Fate.VOID) {
            super.burstEnded(burst);
        }
    }

    @Override
    void reportDue(Burst burst, Link link) {
        Booking booking = burst.booking();
        Member member = members[burst.leaf.index()];
        // A grant may outlive the registration that it was given under.
        boolean current = booking.session == member.session;
        if (booking.fate == Booking.Fate.SENT) {
            if (capture != null) {
                capture.report(reportStart(burst), member, booking.reportStamp, link.latest);
            }
            super.reportDue(burst, link);
            if (current) {
                registrar.heard(member, Member.range(booking.reportStamp, reportStart(burst)));
            }
        } else if (booking.fate == Booking.Fate.MISSED && current) {
            registrar.missed(member);
        }
    }

    @Override
    void settled() {
        if (capture == null) {
            return;
        }
        // Only a REPORT that has begun to arrive can still turn up with a time in the past.
        long complete = olt.now;
        if (olt.channel.bursts.size() > 0) {
            Burst first = olt.channel.bursts.get(0);
            if (first.isReportDue()) {
                complete = Math.min(complete, reportStart(first) - 1);
            }
        }
        capture.release(complete);
    }
}
