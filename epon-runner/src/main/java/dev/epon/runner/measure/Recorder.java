package dev.epon.runner.measure;

import dev.epon.core.allocation.Gate;
import dev.epon.core.allocation.Grant;
import dev.epon.core.allocation.Onu;
import dev.epon.core.allocation.Report;
import dev.epon.core.frame.Ethernet;
import dev.epon.core.frame.Frame;
import dev.epon.core.frame.FrameBatch;
import dev.epon.core.network.Metric;
import dev.epon.core.network.PonListener;
import dev.epon.runner.scenario.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tallies what happens in a run. Frame counts and delays are of frames that arrive after the warm-up. */
final class Recorder implements PonListener {
    /** Remainders up to the largest frame are counted byte by byte, and larger ones by the power of two below them. */
    private static final int EXACT_REMAINDERS = 1 << 14;

    final List<Onu> onus;
    final OnuTally[] onuTallies;
    final SortedMap<String, PluginMetric> pluginMetrics = new TreeMap<>();
    final TimelineRecorder timeline;
    long bursts;

    private final FrameTally[] frameTallies;

    private final long[] remainders = new long[EXACT_REMAINDERS + Long.SIZE];
    private final long warmup;
    private final long end;
    private final boolean untilSent;
    private final double picosPerByte;
    private final @Nullable PonListener observer;
    /** Of the frames that lie across the start or the end of the measured time, what the byte counts get wrong. */
    private double busyCorrection;

    private long carriedFromWarmup;
    private long beforeWarmup;

    Recorder(Settings settings, List<Onu> onus, boolean withTimeline, @Nullable PonListener observer) {
        this.onus = onus;
        this.warmup = settings.warmup().picos();
        this.end = warmup + settings.duration().picos();
        this.untilSent = settings.untilSent();
        this.picosPerByte = settings.network().lineRate().picosPerByte();
        this.timeline = new TimelineRecorder(warmup, withTimeline);
        this.observer = observer;
        this.onuTallies = onus.stream()
                .map(onu -> new OnuTally(onu.network().equals(onus.get(0).network())))
                .toArray(OnuTally[]::new);
        this.frameTallies = new FrameTally[onus.size() * Frame.MAX_CLASSES];
        for (int trafficClass = 0; trafficClass < settings.classes().size(); trafficClass++) {
            Map<String, DelayHistogram> histograms = new HashMap<>();
            for (Onu onu : onus) {
                String finestScope = settings.perOnu() ? onu.label() : onu.group();
                frameTallies[onu.id() * Frame.MAX_CLASSES + trafficClass] =
                        new FrameTally(histograms.computeIfAbsent(finestScope, scope -> new DelayHistogram()));
            }
        }
    }

    FrameTally tally(int onuId, int trafficClass) {
        return frameTallies[onuId * Frame.MAX_CLASSES + trafficClass];
    }

    private FrameTally tally(long frame) {
        return tally(Frame.origin(frame), Frame.trafficClass(frame));
    }

    @Override
    public void offered(long frame, long time) {
        if (time >= warmup) {
            FrameTally tally = tally(frame);
            tally.offered++;
            tally.offeredBytes += Frame.size(frame);
        } else {
            beforeWarmup++;
        }
    }

    @Override
    public void delivered(long frame, long born, long sent, long received) {
        if (born >= warmup && received <= end) {
            tally(frame).deliver(Frame.size(frame), (untilSent ? sent : received) - born);
        } else if (received > warmup) {
            deliveredAtAnEdge(tally(frame), frame, born, received);
        }
    }

    @Override
    public void offered(FrameBatch batch) {
        if (batch.born(0) >= warmup) {
            tally(batch.frame(0)).offer(batch);
        } else {
            PonListener.super.offered(batch);
        }
    }

    @Override
    public void delivered(FrameBatch.Delivered batch) {
        if (batch.born(0) >= warmup && batch.received(batch.count() - 1) <= end) {
            tally(batch.frame(0)).deliver(batch, untilSent ? 0 : batch.received(0) - batch.sent(0));
        } else {
            PonListener.super.delivered(batch);
        }
    }

    private void deliveredAtAnEdge(FrameTally tally, long frame, long born, long received) {
        double wireTime = Frame.wireSize(frame) * picosPerByte;
        if (received <= end) {
            tally.carriedBytes += Frame.size(frame);
            carriedFromWarmup++;
            busyCorrection -= Math.max(0, wireTime - (double) (received - warmup));
        } else {
            tally.queued += born >= warmup ? 1 : 0;
            busyCorrection += Math.max(0, Math.min((double) (end - warmup), wireTime - (double) (received - end)));
        }
    }

    @Override
    public void dropped(long frame, long born, long time) {
        if (born >= warmup) {
            tally(frame).dropped++;
        }
    }

    void stillWaiting(long frame, long born) {
        if (born >= warmup) {
            tally(frame).queued++;
        }
    }

    @Override
    public void gateSent(Gate gate) {
        if (timeline.isOpen() && onuTallies[gate.onu().id()].isTop) {
            timeline.gateSent(gate);
        }
        if (observer != null) {
            observer.gateSent(gate);
        }
    }

    @Override
    public void reportReceived(Report report, long time) {
        OnuTally tally = onuTallies[report.onu().id()];
        if (time >= warmup) {
            tally.firstReport = tally.reports++ == 0 ? time : tally.firstReport;
            tally.lastReport = time;
        }
        if (timeline.isOpen() && tally.isTop) {
            timeline.reportReceived(report, time);
        }
        if (observer != null) {
            observer.reportReceived(report, time);
        }
    }

    @Override
    public void burstReceived(Grant burst, long unused) {
        OnuTally tally = onuTallies[burst.onu().id()];
        bursts++;
        if (burst.end() >= warmup) {
            tally.windows++;
            tally.unusedBytes += unused;
            if (tally.isTop) {
                remainders[
                        unused < EXACT_REMAINDERS
                                ? (int) unused
                                : EXACT_REMAINDERS + Long.numberOfLeadingZeros(unused)]++;
            }
        }
        if (timeline.isOpen() && tally.isTop) {
            timeline.burstReceived(burst, unused);
        }
        if (observer != null) {
            observer.burstReceived(burst, unused);
        }
    }

    @Override
    public void registered(Onu onu, long time) {
        if (observer != null) {
            observer.registered(onu, time);
        }
    }

    @Override
    public void deregistered(Onu onu, long time) {
        if (observer != null) {
            observer.deregistered(onu, time);
        }
    }

    @Override
    public Metric.Probe declared(Metric metric) {
        PluginMetric kept = pluginMetrics.computeIfAbsent(metric.name(), name -> new PluginMetric(metric, warmup));
        if (!kept.declared.equals(metric) || Metrics.isBuiltIn(metric.name())) {
            throw new IllegalArgumentException("the metric name '" + metric.name() + "' already means something else");
        }
        return kept;
    }

    /** Picoseconds of the measured time in which data frames arrived at the top OLT, given the tally of all frames. */
    double busyTime(FrameTally all) {
        long wireBytes = all.carriedBytes + Ethernet.OVERHEAD * (all.delivered + carriedFromWarmup);
        return (double) wireBytes * picosPerByte + busyCorrection;
    }

    /** Every frame that was generated, those of the warm-up too. */
    long frames() {
        return beforeWarmup
                + Arrays.stream(frameTallies)
                        .filter(Objects::nonNull)
                        .mapToLong(tally -> tally.offered)
                        .sum();
    }

    SortedMap<Long, Long> remainders() {
        SortedMap<Long, Long> counts = new TreeMap<>();
        for (int at = 0; at < remainders.length; at++) {
            if (remainders[at] > 0) {
                counts.put(at < EXACT_REMAINDERS ? at : Long.MIN_VALUE >>> (at - EXACT_REMAINDERS), remainders[at]);
            }
        }
        return counts;
    }
}
