package dev.epon.runner.measure;

import dev.epon.core.network.Pon;
import dev.epon.core.network.PonListener;
import dev.epon.runner.input.Problems;
import dev.epon.runner.input.YamlWriter;
import dev.epon.runner.plan.Deployment;
import dev.epon.runner.scenario.Point;
import dev.epon.runner.scenario.Settings;
import dev.epon.runner.store.Manifest;
import dev.epon.runner.store.RunResult;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One replication of one point. */
public final class Simulation {
    /** The time is cut into steps to show progress and to sample the queues. They never change the outcome. */
    private static final int STEPS = 64;

    /** Watches a run without changing it. */
    public interface Observer {
        /** Sets up what it needs, and returns a listener for GATEs, REPORTs and bursts. */
        PonListener attach(Pon.Builder simulation);
    }

    /** A run's result, and how much work it was. */
    public record Outcome(RunResult result, long frames, long hops, long bursts, Map<String, Double> pluginMetrics) {}

    private Simulation() {}

    /**
     * Runs it.
     *
     * @param progress is told each further part of the run that is done; the parts add up to 1
     * @throws PluginException if a plugin throws or breaks a rule
     */
    public static Outcome run(
            Point point, String key, int replication, @Nullable Observer observer, DoubleConsumer progress) {
        Settings settings = point.settings();
        Deployment deployment = new Deployment(settings, replication, new Problems());
        Pon.Builder builder = deployment.simulation();
        Recorder recorder = new Recorder(
                settings, builder.describe(), replication == 1, observer == null ? null : observer.attach(builder));
        Cautions cautions = new Cautions(deployment, settings.duration(), recorder.onus.size());
        Pon pon = builder.listener(recorder).build();
        long warmup = settings.warmup().picos();
        long duration = settings.duration().picos();
        LongConsumer advance = time -> {
            double part = (double) (time - pon.now()) / (double) (warmup + duration);
            pon.advanceTo(time);
            progress.accept(part);
        };
        for (int step = 1; warmup > 0 && step <= STEPS; step++) {
            advance.accept(partOf(warmup, step));
        }
        pon.onus().forEach(onu -> recorder.onuTallies[onu.id()].occupancyIntegral = -pon.occupancyIntegral(onu));
        for (int step = 1; step <= STEPS; step++) {
            advance.accept(warmup + partOf(duration, step));
            cautions.sample(pon, step - 1, STEPS);
        }
        pon.checkPolled();

        pon.onus().forEach(onu -> recorder.onuTallies[onu.id()].occupancyIntegral += pon.occupancyIntegral(onu));
        pon.forEachWaiting(recorder::stillWaiting);
        Metrics metrics = new Metrics(recorder, settings, cautions);
        RunResult result = new RunResult(
                Manifest.FORMAT,
                key,
                replication,
                YamlWriter.flow(point.tree()),
                metrics.values,
                cautions.notes(),
                recorder.remainders(),
                metrics.delays,
                recorder.timeline.timeline(pon.onus().get(0).network()));
        Map<String, Double> pluginMetrics = new TreeMap<>();
        recorder.pluginMetrics.forEach((name, metric) -> pluginMetrics.put(name, metric.result()));
        pluginMetrics.values().removeIf(value -> value.isNaN());
        long hops = pon.onus().stream().mapToLong(pon::framesSent).sum();
        return new Outcome(result, recorder.frames(), hops, recorder.bursts, pluginMetrics);
    }

    private static long partOf(long time, int step) {
        return time / STEPS * step + time % STEPS * step / STEPS;
    }
}
