package dev.epon.dba.conformance;

import dev.epon.core.allocation.Network;
import dev.epon.core.allocation.Onu;
import dev.epon.core.network.Pon;
import dev.epon.core.plugin.PluginException;
import dev.epon.core.plugin.Seed;
import dev.epon.core.units.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a case, a step at a time. Traffic flows for {@link #LOADED} and through any absence, and on until every ONU
 * has been polled and served once more; then it ends, and the queues must drain.
 */
final class Trial {
    private static final long STEP = Time.MILLISECOND;
    private static final long LOADED = 100 * Time.MILLISECOND;

    /** As long as MPCP lets an ONU be silent: an algorithm may be slow, but not dead. */
    private static final long PATIENCE = Time.SECOND;

    /** An algorithm that is still draining its queues by then starves nobody. */
    private static final long LONGEST = 5 * Time.SECOND;

    private final Case toTry;
    private final Pon.Builder builder;
    private final String plugin;
    private final Supervisor supervisor;
    private final Observer observer;
    private final Traffic traffic;
    private final List<Long> digests = new ArrayList<>();
    private @Nullable Pon pon;
    private @Nullable Fault fault;
    private boolean draining;
    private boolean over;

    Trial(Setup setup, long seed, Supervisor supervisor) {
        this.supervisor = supervisor;
        toTry = setup.toTry();
        plugin = setup.subject().name();
        builder = setup.builder().seed(new Seed(seed));
        List<Onu> onus = builder.describe();
        observer = new Observer(onus.size(), plugin, supervisor);
        builder.listener(observer);
        traffic = new Traffic(new Seed(seed), onus.get(0).network().lineRate(), setup.loads(onus));
    }

    Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    void finish() {
        while (!over) {
            step();
        }
    }

    void step() {
        if (over) {
            return;
        }
        try {
            if (pon == null) {
                pon = builder.build();
            }
            if (!draining) {
                traffic.offer(pon, pon.now() + STEP);
            }
            pon.advanceTo(pon.now() + STEP);
            supervisor.progress();
            digests.add(observer.digest);
            inspect(pon);
        } catch (PluginException e) {
            fault = Fault.of(e);
        }
        over |= fault != null;
    }

    private void inspect(Pon running) {
        long now = running.now();
        long returnsAt = toTry.mpcp().returnsAt;
        Network top = running.onus().get(0).network();
        boolean allAttended = true;
        for (Onu onu : running.onus()) {
            int id = onu.id();
            long backlog = running.occupancy(onu);
            boolean excused = now <= returnsAt && onu.network().equals(top) && toTry.leaves(onu.index());
            if (excused) {
                observer.polledAt[id] = now;
            }
            if (excused || backlog == 0) {
                observer.servedAt[id] = now;
            }
            if (now - observer.polledAt[id] > PATIENCE) {
                fault = Fault.unpolled(plugin, now, onu, observer.polledAt[id]);
                return;
            }
            // An ONU that is neither polled nor served is reported as unpolled, which is the cause.
            if (observer.polledAt[id] - observer.servedAt[id] > PATIENCE) {
                fault = Fault.unserved(plugin, now, onu, backlog, observer.servedAt[id], draining);
                return;
            }
            allAttended &= Math.min(observer.polledAt[id], observer.servedAt[id]) > Math.max(LOADED, returnsAt);
        }
        draining |= allAttended;
        over = draining && (now > LONGEST || isEmpty(running));
    }

    private static boolean isEmpty(Pon running) {
        if (running.onus().stream().anyMatch(onu -> running.occupancy(onu) > 0)) {
            return false;
        }
        boolean[] onAFibre = {false};
        running.forEachWaiting((frame, born) -> onAFibre[0] = true);
        return !onAFibre[0];
    }

    /** How this run departed from an earlier one of the same case, which had no fault. */
    Optional<String> differenceFrom(Trial first) {
        if (fault != null) {
            return Optional.of("the first run was sound, but in the second, " + fault);
        }
        return IntStream.range(0, Math.min(digests.size(), first.digests.size()))
                .filter(step -> !digests.get(step).equals(first.digests.get(step)))
                .mapToObj(step ->
                        "the runs part between " + new Time(step * STEP) + " and " + new Time((step + 1) * STEP))
                .findFirst();
    }
}
