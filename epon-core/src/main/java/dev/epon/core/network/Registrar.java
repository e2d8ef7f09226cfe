package dev.epon.core.network;

import dev.epon.core.allocation.ReportPosition;
import dev.epon.core.frame.Ethernet;
import dev.epon.core.mpcp.MpcpMessage.Register.Flag;
import dev.epon.core.mpcp.TimeQuantum;
import dev.epon.core.units.Time;
import org.jspecify.annotations.Nullable;

/** Begins, keeps alive and ends the registrations of one OLT. */
final class Registrar {
    /** The quanta by which a round trip may differ from the ranged one. */
    static final int DRIFT_LIMIT = 12;

    private static final long TIMEOUT = Time.SECOND;
    /** Half of the 50 ms that may pass between two GATEs. */
    private static final long KEEP_ALIVE = 25 * Time.MILLISECOND;

    private final Protocol protocol;
    private final OltNode olt;
    private final Member[] members;
    private final Gates gates;
    private final @Nullable Capture capture;

    Registrar(Protocol protocol, Member[] members, Gates gates, @Nullable Capture capture) {
        this.protocol = protocol;
        this.olt = protocol.olt;
        this.members = members;
        this.gates = gates;
        this.capture = capture;
    }

    /** Answers a REGISTER_REQ with a REGISTER, and with a GATE for the REGISTER_ACK. */
    void admit(Member member, int roundTrip) {
        end(member);
        member.roundTrip = roundTrip;
        member.station.hearRegister(sendRegister(member, Flag.ACK));
        long length = gates.quantaOf(Ethernet.CONTROL_FRAME_WIRE);
        long slot = gates.reserve(member, gates.nextSlot(member), length);
        long arrival = gates.arrival(member, slot);
        long end = arrival + length * TimeQuantum.PICOS;
        gates.grant(member, slot, length, ReportPosition.NONE);
        if (!member.station.isLinkedAt(end - member.leaf.oneWay)) {
            return;
        }
        if (capture != null) {
            capture.registerAck(arrival, member, member.startFor(slot));
        }
        int session = member.session;
        protocol.events.add(end, () -> {
            if (member.session == session) {
                begin(member);
            }
        });
    }

    private void begin(Member member) {
        member.registered = true;
        member.lastHeard = olt.now;
        member.leaf.roundTrip = Math.max(0, member.roundTrip) * TimeQuantum.PICOS;
        protocol.listener.registered(member.leaf, olt.now);
    }

    /** A REPORT has come, and its timestamp shows this round trip. */
    void heard(Member member, int roundTrip) {
        member.lastHeard = olt.now;
        if (Math.abs(roundTrip - member.roundTrip) > DRIFT_LIMIT) {
            dismiss(member, Flag.REREGISTER);
        }
    }

    /** A REPORT was due and has not come. An ONU is never timed out for not having been asked. */
    void missed(Member member) {
        if (olt.now - member.lastHeard >= TIMEOUT) {
            dismiss(member, Flag.DEREGISTER);
        }
    }

    private void dismiss(Member member, Flag flag) {
        sendRegister(member, flag);
        member.station.hearDeregister();
        end(member);
    }

    private void end(Member member) {
        member.session++;
        if (member.registered) {
            member.registered = false;
            protocol.listener.deregistered(member.leaf, olt.now);
        }
    }

    private long sendRegister(Member member, Flag flag) {
        long departure = gates.transmit();
        if (capture != null) {
            capture.register(departure, member, flag);
        }
        return departure;
    }

    /** Sends an empty GATE to each ONU that the algorithm has left waiting, now and from now on. */
    void keepAlive() {
        for (Member member : members) {
            if (member.registered && olt.now - member.lastGate >= KEEP_ALIVE) {
                gates.grant(member, 0, 0, ReportPosition.NONE);
            }
        }
        protocol.events.add(olt.now + KEEP_ALIVE, this::keepAlive);
    }
}
