package dev.epon.core.network;

import dev.epon.core.frame.Ethernet;
import dev.epon.core.mpcp.MpcpClock;
import dev.epon.core.mpcp.TimeQuantum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The windows in which unregistered ONUs contend. Each sends its REGISTER_REQ after a random wait, and requests that
 * come within a guard of each other are lost. After a collision the OLT opens wider windows, one after the other, until
 * every ONU that backed off has had its turn.
 */
final class Discovery {
    /** The room in a routine window, in requests. */
    private static final int NARROW = 16;
    /** The room in a wide window, in requests for each ONU of the network. */
    private static final int WIDE = 4;

    private record Attempt(Member member, long timestamp, long arrival) {}

    private final Protocol protocol;
    private final Member[] members;
    private final Gates gates;
    private final Registrar registrar;
    private final @Nullable Capture capture;
    private final long request;
    private final long reach;
    /** An ONU that backs off tries again within so many windows. */
    private final int patience;

    private int wideWindowsLeft = 1;

    Discovery(Protocol protocol, Member[] members, Gates gates, Registrar registrar, @Nullable Capture capture) {
        this.protocol = protocol;
        this.members = members;
        this.gates = gates;
        this.registrar = registrar;
        this.capture = capture;
        this.request = gates.quantaOf(Ethernet.CONTROL_FRAME_WIRE);
        this.reach = Arrays.stream(members)
                .mapToLong(member -> member.roundTrip)
                .max()
                .orElseThrow();
        long room = Math.max(1, TimeQuantum.MAX_LENGTH / (request + gates.spacing));
        this.patience = (int) Math.max(2, (long) WIDE * members.length / room);
    }

    void open() {
        long room = Math.max(NARROW, wideWindowsLeft > 0 ? WIDE * members.length : 0);
        int length = (int) Math.min(TimeQuantum.MAX_LENGTH, room * (request + gates.spacing));
        long span = length + reach + 2 * Registrar.DRIFT_LIMIT;
        long first = gates.reserveNext(span);
        long start = MpcpClock.plus(first, Registrar.DRIFT_LIMIT);
        long departure = gates.transmit();
        if (capture != null) {
            capture.discovery(departure, start, length);
        }
        List<Attempt> attempts = new ArrayList<>();
        for (Member member : members) {
            int wait = member.station.hearDiscovery(departure, (int) (length - request));
            if (wait >= 0) {
                long timestamp = MpcpClock.plus(start, wait);
                long arrival = member.station.arrival(departure, timestamp);
                if (member.station.staysUntil(arrival + request * TimeQuantum.PICOS - member.leaf.oneWay)) {
                    attempts.add(new Attempt(member, timestamp, arrival));
                }
            }
        }
        List<Attempt> heard = survivors(attempts);
        wideWindowsLeft = heard.size() < attempts.size() ? patience : Math.max(0, wideWindowsLeft - 1);
        protocol.events.add((first + span + 1) * TimeQuantum.PICOS, () -> close(heard));
    }

    private List<Attempt> survivors(List<Attempt> attempts) {
        attempts.sort(Comparator.comparingLong(Attempt::arrival));
        long apart = request * TimeQuantum.PICOS + protocol.tree.guard();
        List<Attempt> heard = new ArrayList<>();
        for (int at = 0; at < attempts.size(); at++) {
            Attempt attempt = attempts.get(at);
            if ((at > 0 && attempt.arrival - attempts.get(at - 1).arrival < apart)
                    || (at + 1 < attempts.size() && attempts.get(at + 1).arrival - attempt.arrival < apart)) {
                attempt.member.station.backOff(patience);
            } else {
                heard.add(attempt);
                if (capture != null) {
                    capture.registerRequest(attempt.arrival, attempt.member, attempt.timestamp);
                }
            }
        }
        return heard;
    }

    private void close(List<Attempt> heard) {
        for (Attempt attempt : heard) {
            registrar.admit(attempt.member, Member.range(attempt.timestamp, attempt.arrival));
        }
        long pause = wideWindowsLeft > 0 ? 0 : protocol.tree.spec.discoveryPeriod;
        protocol.events.add(protocol.olt.now + pause, this::open);
    }
}
