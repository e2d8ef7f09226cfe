package dev.epon.core.network;

import dev.epon.core.allocation.Algorithm;
import dev.epon.core.allocation.Gate;
import dev.epon.core.allocation.Grant;
import dev.epon.core.allocation.Network;
import dev.epon.core.allocation.Onu;
import dev.epon.core.allocation.Report;
import dev.epon.core.frame.Frame;
import dev.epon.core.mpcp.MpcpFrame;
import dev.epon.core.mpcp.MpcpMessage;
import dev.epon.core.mpcp.Preamble;
import dev.epon.core.plugin.NoParameters;
import dev.epon.core.plugin.Seed;
import dev.epon.core.scheduler.Fifo;
import dev.epon.core.units.Distance;
import dev.epon.core.units.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A network in standard mode, with all that its listener and its tap are told. */
final class StandardRun implements PonListener {
    static final long QUANTUM = 16_000;
    static final long US = Time.MICROSECOND;
    static final long MS = Time.MILLISECOND;

    /** Holds every REPORT until all are in, so one that never comes would stall it. */
    static final Algorithm OFFLINE = olt -> {
        List<Report> held = new ArrayList<>();
        return report -> {
            held.add(report);
            if (held.size() == olt.network().onus().size()) {
                held.forEach(each ->
                        olt.grant(each.onu(), Math.min(each.bytes(), each.onu().guaranteedWindow())));
                held.clear();
            }
        };
    };

    /** Fills the channel with fixed windows at times that it works out itself, as if MPCP were ideal. */
    static final Algorithm TIMETABLE = olt -> {
        Network network = olt.network();
        long[] next = {0};
        return report -> {
            long soonest = olt.now() + network.processingDelay() + report.onu().roundTrip();
            long start = Math.max(next[0], soonest);
            olt.gate(report.onu()).window(3001).start(start).send();
            next[0] = start + network.lineRate().timeOf(3001 + 84) + network.guard();
        };
    };

    record Delivery(int onu, int wireSize, long born, long received) {}

    record Span(int onu, long start, long end, long window) {}

    record Change(int onu, boolean registered, long time) {}

    record Seen(long time, Preamble preamble, MpcpFrame frame) {
        boolean isDownstream() {
            return frame.source().bits() == 0x0200_0000_0001L;
        }
    }

    final Pon pon;
    final List<Delivery> deliveries = new ArrayList<>();
    final List<Span> bursts = new ArrayList<>();
    final List<Span> gates = new ArrayList<>();
    final List<List<Long>> reports = new ArrayList<>();
    final List<Change> changes = new ArrayList<>();
    final List<Seen> wire = new ArrayList<>();
    long offered;
    long dropped;

    StandardRun(NetworkSpec network) {
        this(network, 1);
    }

    StandardRun(NetworkSpec network, long seed) {
        pon = Pon.builder(network)
                .mpcp(MpcpMode.STANDARD)
                .seed(new Seed(seed))
                .listener(this)
                .tap((time, preamble, frame) -> wire.add(new Seen(time, preamble, frame)))
                .build();
    }

    /** An ONU at some distance, with Poisson frames of all sizes and classes. */
    static OnuSpec onu(SplittableRandom random, long meanGap) {
        return new OnuSpec()
                .scheduler(new Fifo(), new NoParameters())
                .distance(new Distance(random.nextDouble(20_000)))
                .source("poisson", 0, Fixtures.poisson(random.split(), (double) meanGap, 64, 1518));
    }

    StandardRun until(long time) {
        pon.advanceTo(time);
        return this;
    }

    long waiting() {
        long[] count = {0};
        pon.forEachWaiting((frame, born) -> count[0]++);
        return count[0];
    }

    <M extends MpcpMessage> List<M> messages(Class<M> kind) {
        return wire.stream()
                .map(seen -> seen.frame().message())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    List<Change> changesOf(int onu) {
        return changes.stream().filter(change -> change.onu() == onu).toList();
    }

    @Override
    public void offered(long frame, long time) {
        offered++;
    }

    @Override
    public void delivered(long frame, long born, long sent, long received) {
        deliveries.add(new Delivery(Frame.origin(frame), Frame.wireSize(frame), born, received));
    }

    @Override
    public void dropped(long frame, long born, long time) {
        dropped++;
    }

    @Override
    public void gateSent(Gate gate) {
        gates.add(new Span(gate.onu().id(), gate.start(), gate.end(), gate.window()));
    }

    @Override
    public void reportReceived(Report report, long time) {
        reports.add(IntStream.range(0, report.queues()).mapToObj(report::bytes).toList());
    }

    @Override
    public void burstReceived(Grant burst, long unused) {
        bursts.add(new Span(burst.onu().id(), burst.start(), burst.end(), burst.window()));
    }

    @Override
    public void registered(Onu onu, long time) {
        changes.add(new Change(onu.id(), true, time));
    }

    @Override
    public void deregistered(Onu onu, long time) {
        changes.add(new Change(onu.id(), false, time));
    }
}
