package dev.epon.core.naive;

import dev.epon.core.frame.Frame;
import dev.epon.core.naive.Scenario.Arrival;
import dev.epon.core.naive.Scenario.Discipline;
import dev.epon.core.network.NetworkSpec;
import dev.epon.core.network.OnuSpec;
import dev.epon.core.network.Pon;
import dev.epon.core.plugin.NoParameters;
import dev.epon.core.scheduler.ClassShare;
import dev.epon.core.scheduler.DeficitRoundRobin;
import dev.epon.core.scheduler.Fifo;
import dev.epon.core.scheduler.ReportedFirst;
import dev.epon.core.scheduler.StrictPriority;
import dev.epon.core.scheduler.TwoStage;
import dev.epon.core.units.Distance;
import dev.epon.core.units.Rate;
import dev.epon.core.units.Ratio;
import dev.epon.core.units.Size;
import dev.epon.core.units.Time;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** A scenario in the real engine. */
final class EngineRun {
    /** Which of an ONU's lists of frames are handed in just before each step, and do not come from a source. */
    enum ByHand {
        NONE,
        LAST,
        ALL
    }

    private record Feed(int onu, Deque<Arrival> frames) {}

    private final Trace trace = new Trace();
    private final List<Feed> byHand = new ArrayList<>();
    private final ByHand offers;
    private final Pon pon;
    private int ids;

    private EngineRun(Scenario scenario, ByHand offers) {
        this.offers = offers;
        this.pon = Pon.builder(network(scenario.top()))
                .classes(scenario.classNames())
                .listener(trace)
                .build();
    }

    /** Runs in the given steps of time. */
    static Trace run(Scenario scenario, LongSupplier step, ByHand offers) {
        EngineRun run = new EngineRun(scenario, offers);
        while (run.pon.now() < scenario.duration()) {
            run.advanceTo(Math.min(scenario.duration(), run.pon.now() + step.getAsLong()));
        }
        run.pon.forEachWaiting(run.trace::waiting);
        run.pon.onus().forEach(onu -> run.trace.buffer(onu, run.pon.occupancy(onu), run.pon.occupancyIntegral(onu)));
        return run.trace;
    }

    private void advanceTo(long time) {
        for (Feed feed : byHand) {
            while (!feed.frames.isEmpty() && feed.frames.element().time() <= time) {
                Arrival next = feed.frames.remove();
                pon.offer(Frame.of(next.size(), next.trafficClass(), feed.onu, feed.frames.size()), next.time());
            }
        }
        pon.advanceTo(time);
        long[] waiting = {0};
        pon.forEachWaiting((frame, born) -> waiting[0]++);
        if (waiting[0] != trace.inNetwork) {
            throw new AssertionError(
                    "at " + time + " ps, " + waiting[0] + " frames wait, but " + trace.inNetwork + " were told");
        }
    }

    private NetworkSpec network(Scenario.Tree tree) {
        NetworkSpec network = new NetworkSpec("test", tree.algorithm())
                .lineRate(new Rate((double) tree.bitsPerSecond()))
                .guard(new Time(tree.guard()))
                .maxCycle(new Time(tree.maxCycle()))
                .processingDelay(new Time(tree.processingDelay()));
        if (tree.ring() != null) {
            network.ring(
                    fibre(tree.ring().delay()),
                    new Rate((double) tree.ring().bitsPerSecond()),
                    tree.ring().classes().stream().map(Scenario::className).toList());
        }
        tree.stations().forEach(station -> network.add(onu(station)));
        return network;
    }

    private OnuSpec onu(Scenario.Station station) {
        int id = ids++;
        OnuSpec onu = scheduled(station.discipline())
                .distance(fibre(station.oneWay()))
                .buffer(new Size(station.buffer()))
                .weight(station.weight());
        if (station.maxWindow() > 0) {
            onu.maxWindow(new Size(station.maxWindow()));
        }
        if (station.guaranteed() > 0) {
            onu.guaranteed(new Rate((double) station.guaranteed()));
        }
        for (int at = 0; at < station.sources().size(); at++) {
            Deque<Arrival> frames = new ArrayDeque<>(station.sources().get(at));
            int own = frames.isEmpty() ? 0 : frames.element().trafficClass();
            if (offers == ByHand.ALL
                    || (offers == ByHand.LAST && at == station.sources().size() - 1)) {
                byHand.add(new Feed(id, frames));
            } else {
                onu.source("list", own, arrivals -> {
                    for (int left = frames.size() % (frames.size() % 5 == 0 ? 150 : 20);
                            left >= 0 && !frames.isEmpty();
                            left--) {
                        Arrival next = frames.remove();
                        if (next.trafficClass() == own && left % 2 == 0) {
                            arrivals.addAll(new long[] {next.time(), -1}, new int[] {next.size(), 0}, 1);
                        } else if (next.trafficClass() == own) {
                            arrivals.add(next.time(), next.size());
                        } else {
                            arrivals.add(next.time(), next.size(), next.trafficClass());
                        }
                    }
                });
            }
        }
        return station.below() == null ? onu : onu.network(network(station.below()));
    }

    private static OnuSpec scheduled(Discipline discipline) {
        OnuSpec onu = new OnuSpec();
        Stream<Double> parts = discipline.parts().stream().map(Integer::doubleValue);
        return switch (discipline.kind()) {
            case DEFAULT -> onu;
            case STRICT_PRIORITY -> onu.scheduler(new StrictPriority(), new NoParameters());
            case FIFO -> onu.scheduler(new Fifo(), new NoParameters());
            case TWO_STAGE -> onu.scheduler(new TwoStage(), new NoParameters());
            case REPORTED_FIRST ->
                onu.scheduler(
                        new ReportedFirst(),
                        new ReportedFirst.Parameters(discipline.unreported(), discipline.backfill()));
            case CLASS_SHARE ->
                onu.scheduler(
                        new ClassShare(),
                        new ClassShare.Parameters(
                                parts.map(percent -> new Ratio(percent / 100)).toList()));
            case DEFICIT_ROUND_ROBIN ->
                onu.scheduler(new DeficitRoundRobin(), new DeficitRoundRobin.Parameters(parts.toList()));
        };
    }

    private static Distance fibre(long delay) {
        return new Distance((double) delay / 5000);
    }
}
