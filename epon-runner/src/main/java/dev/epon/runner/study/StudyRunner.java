package dev.epon.runner.study;

import dev.epon.runner.measure.Simulation;
import dev.epon.runner.results.Digest;
import dev.epon.runner.results.Summaries;
import dev.epon.runner.store.AtomicFile;
import dev.epon.runner.store.ResultFolder;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs what a result folder lacks of a study, on this machine, and publishes the results. */
public final class StudyRunner {
    /**
     * How a study ended.
     *
     * @param reused the runs that were already stored
     */
    public record Ending(Workers.Work work, int reused, Summaries results, Digest digest) {}

    private final Workers workers;
    private final Publisher publisher;
    private final Meters meters;
    private final PrometheusMeterRegistry registry;

    @Inject
    StudyRunner(Workers workers, Publisher publisher, Meters meters, PrometheusMeterRegistry registry) {
        this.workers = workers;
        this.publisher = publisher;
        this.meters = meters;
        this.registry = registry;
    }

    /**
     * Runs it.
     *
     * @param wanted the study's runs, or some of them
     * @param observer watches the first of those, which is then simulated even if it is stored
     */
    @SuppressWarnings("try") // The lock is held, not used.
    public Ending run(
            Study study, List<Run> wanted, ResultFolder folder, int threads, Simulation.@Nullable Observer observer) {

        try (ResultFolder.Lock lock = folder.lock()) {
            folder.begin(study.manifest());
            int watched = observer == null ? 0 : 1;
            List<Run> runs = new ArrayList<>(wanted.subList(0, watched));
            runs.addAll(study.missing(wanted.subList(watched, wanted.size()), folder.runs()));
            meters.runs("reused", wanted.size() - runs.size());
            Workers.Work work = workers.execute(study, runs, folder.runs(), threads, observer);
            Summaries results = new Summaries(study.manifest(), folder.runs());
            Digest digest = publisher.publish(results, folder);
            AtomicFile.write(folder.path().resolve(ResultFolder.METRICS_PROM), registry.scrape());
            return new Ending(work, wanted.size() - runs.size(), results, digest);
        }
    }
}
