package dev.epon.dba.conformance;

import dev.epon.core.plugin.PluginException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** One pass of a plugin through all cases. Its findings can be read even while the plugin hangs. */
final class Examination {
    /** For how many steps a second run goes on beside the repeated one. */
    private static final int STEPS_IN_COMPANY = 20;

    private static final String BEFORE_A_RUN = "Before a run, ";

    private final Subject<?> subject;
    private final Supervisor supervisor = new Supervisor();
    private final List<String> tried = new CopyOnWriteArrayList<>();
    private final List<String> refused = new CopyOnWriteArrayList<>();
    private final List<String> failures = new CopyOnWriteArrayList<>();
    private final Set<String> signatures = new HashSet<>();

    /** What is under way, as the start of a failure. */
    private volatile String occasion = BEFORE_A_RUN;

    Examination(Subject<?> subject) {
        this.subject = subject;
    }

    /** Tries the cases, waiting so long for a plugin that does not return. */
    Verdict verdict(Duration patience) {
        supervisor
                .run(this::tryAll, patience)
                .ifPresent(stack -> failures.add(occasion + Fault.stuck(subject.name(), patience, stack)));
        if (tried.isEmpty() && failures.isEmpty()) {
            failures.add("It refuses every network of the kit, so nothing was checked.");
        }
        return new Verdict(subject.name(), tried, refused, failures);
    }

    private void tryAll() {
        try {
            for (Case each : Case.all(subject.needs(), subject.uses())) {
                Setup setup = begin(each);
                if (!setup.refusals().isEmpty()) {
                    refused.add(each + ": it " + String.join(", and ", setup.refusals()));
                    continue;
                }
                tried.add(each.toString());
                attempt(setup)
                        .filter(fault -> signatures.add(fault.signature()))
                        .ifPresent(fault -> failures.add(shrink(each, fault)));
            }
        } catch (PluginException fromItsDeclarations) {
            failures.add(BEFORE_A_RUN + Fault.of(fromItsDeclarations));
        }
    }

    private Setup begin(Case next) {
        supervisor.progress();
        occasion = with(next);
        return Setup.fitting(subject, next);
    }

    private static String with(Case shown) {
        return "With " + shown + ":\n";
    }

    /** Describes the smallest case, from this one down, that fails in the same way. */
    private String shrink(Case failing, Fault fault) {
        for (Case smaller : failing.smaller(subject.needs())) {
            Setup setup = begin(smaller);
            Optional<Fault> again = setup.refusals().isEmpty() ? attempt(setup) : Optional.empty();
            if (again.isPresent() && again.get().signature().equals(fault.signature())) {
                return shrink(smaller, again.get());
            }
        }
        return with(failing) + fault;
    }

    private Optional<Fault> attempt(Setup setup) {
        Trial first = new Trial(setup, 1, supervisor);
        first.finish();
        if (first.fault().isPresent()) {
            return first.fault();
        }
        // State that start() resets looks sound until two runs overlap, as they do on threads.
        Trial second = new Trial(setup, 1, supervisor);
        Trial company = new Trial(setup, 2, supervisor);
        for (int step = 0; step < STEPS_IN_COMPANY; step++) {
            second.step();
            company.step();
        }
        second.finish();
        return second.differenceFrom(first).map(how -> Fault.unrepeatable(subject.name(), how));
    }
}
