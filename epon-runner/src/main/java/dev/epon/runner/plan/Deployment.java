package dev.epon.runner.plan;

import dev.epon.core.allocation.Onu;
import dev.epon.core.frame.FrameSource;
import dev.epon.core.network.NetworkSpec;
import dev.epon.core.network.OnuSpec;
import dev.epon.core.network.Pon;
import dev.epon.core.plugin.PluginException;
import dev.epon.core.plugin.Seed;
import dev.epon.core.units.Distance;
import dev.epon.core.units.Rate;
import dev.epon.runner.input.Problems;
import dev.epon.runner.scenario.GroupSettings;
import dev.epon.runner.scenario.NetworkSettings;
import dev.epon.runner.scenario.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The network of one replication. An ONU's draws and traffic are keyed by the seed, the replication, its group's name
 * and its place in the group, and by nothing else, so every algorithm meets the same.
 */
public final class Deployment {
    final Settings settings;
    /** All ONUs by id. */
    final List<PlacedOnu> all = new ArrayList<>();

    final List<PlacedOnu> top = new ArrayList<>();

    private final Seed seed;
    private final Loads loads;

    /** Places the ONUs, and reports loads that do not add up. */
    public Deployment(Settings settings, int replication, Problems problems) {
        this.settings = settings;
        this.seed = new Seed(settings.seed()).child(replication);
        this.loads = new Loads(settings, problems);
        place(settings.network(), seed, top);
        loads.assign(all);
    }

    private void place(NetworkSettings network, Seed networkSeed, List<PlacedOnu> into) {
        Map<String, Integer> sameName = new HashMap<>();
        for (GroupSettings group : network.groups()) {
            Seed groupSeed =
                    networkSeed.child("group").child(group.name()).child(sameName.merge(group.name(), 1, Integer::sum));
            double[] distances = Draws.of(group.distance(), group.count(), groupSeed.child("distance"));
            Optional<double[]> guarantees =
                    group.guaranteed().map(range -> Draws.of(range, group.count(), groupSeed.child("guaranteed")));
            Optional<double[]> rates =
                    group.load().map(range -> Draws.of(range, group.count(), groupSeed.child("load")));
            for (int index = 0; index < group.count(); index++) {
                PlacedOnu onu = new PlacedOnu(network, group, groupSeed.child(index));
                onu.distance = distances[index];
                onu.guaranteed = pick(guarantees, index);
                onu.load = pick(rates, index);
                into.add(onu);
                all.add(onu);
                group.network().ifPresent(below -> place(below, onu.seed, onu.below));
            }
        }
    }

    private static OptionalDouble pick(Optional<double[]> draws, int index) {
        return draws.isPresent() ? OptionalDouble.of(draws.get()[index]) : OptionalDouble.empty();
    }

    /** The groups in which fixed-rate sources leave nothing of the load, on some ONU, for the other sources. */
    public Set<String> silencedGroups() {
        return Collections.unmodifiableSet(loads.silenced);
    }

    /** The mean rate of frame bytes that an ONU's sources are to offer. */
    public double targetRate(Onu onu) {
        return all.get(onu.id()).sources.stream()
                .mapToDouble(placed -> placed.source().rate().bitsPerSecond())
                .sum();
    }

    /** A simulation that is ready to be built, with fresh sources. */
    public Pon.Builder simulation() {
        return builder(true);
    }

    /** The ONUs by id, with no plugin started. */
    List<Onu> describe() {
        return builder(false).describe();
    }

    private Pon.Builder builder(boolean withTraffic) {
        return Pon.builder(spec(top, withTraffic))
                .mpcp(settings.mpcp())
                .classes(settings.classes())
                .seed(seed.child("plugins"));
    }

    private static NetworkSpec spec(List<PlacedOnu> onus, boolean withTraffic) {
        NetworkSettings network = onus.get(0).network;
        // A scenario whose algorithm is misspelt is still described, to find its other errors, but never started.
        NetworkSpec spec = network.dba()
                .map(dba -> new NetworkSpec(dba.name(), dba.algorithm()))
                .orElseGet(NetworkSettings::withoutAlgorithm);
        spec.lineRate(network.lineRate())
                .guard(network.guard())
                .maxCycle(network.maxCycle())
                .processingDelay(network.processingDelay());
        network.protocol().applyTo(spec);
        if (network.ring().isPresent()) {
            NetworkSettings.Ring ring = network.ring().get();
            spec.ring(ring.spacing(), ring.lineRate(), ring.classes());
        }
        for (PlacedOnu onu : onus) {
            spec.add(spec(onu, withTraffic));
        }
        return spec;
    }

    private static OnuSpec spec(PlacedOnu onu, boolean withTraffic) {
        GroupSettings group = onu.group;
        OnuSpec spec = new OnuSpec()
                .group(group.name())
                .distance(new Distance(onu.distance))
                .weight(group.weight());
        group.buffer().ifPresentOrElse(spec::buffer, spec::unlimitedBuffer);
        group.maxWindow().ifPresent(spec::maxWindow);
        group.protocol().applyTo(spec);
        onu.guaranteed.ifPresent(rate -> spec.guaranteed(new Rate(rate)));
        group.tenant().ifPresent(tenant -> spec.tenant(tenant, group.priority()));
        group.scheduler().ifPresent(scheduler -> scheduler.schedule(spec));
        if (!onu.below.isEmpty()) {
            spec.network(spec(onu.below, withTraffic));
        }
        if (withTraffic) {
            onu.sources.forEach(placed -> spec.source(
                    placed.settings().model().name(), placed.settings().trafficClass(), start(placed)));
        }
        return spec;
    }

    private static FrameSource start(PlacedOnu.PlacedSource placed) {
        try {
            return Objects.requireNonNull(placed.settings().model().start(placed.source()), "start returned null");
        } catch (Throwable e) {
            throw PluginException.thrownBy(placed.settings().model().name(), 0, e);
        }
    }
}
