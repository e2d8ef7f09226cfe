package dev.epon.runner.study;

import dev.epon.runner.measure.Simulation;
import dev.epon.runner.scenario.Point;
import dev.epon.runner.store.RunStore;
import jakarta.inject.Inject;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Simulates runs side by side and stores each as it finishes. A run that fails leaves the others be. */
public final class Workers {
    /** Why a run did not finish. */
    public record Failure(Run run, Throwable cause) {}

    /**
     * What was done.
     *
     * @param busy the time spent simulating, summed over the threads
     */
    public record Work(int finished, List<Failure> failures, long frames, Duration busy) {}

    private final Meters meters;
    private final Terminal terminal;

    @Inject
    Workers(Meters meters, Terminal terminal) {
        this.meters = meters;
        this.terminal = terminal;
    }

    /**
     * Carries out the runs.
     *
     * @param observer watches the first of them
     * @throws UncheckedIOException if a run cannot be stored or an input has changed, after which no other is started
     */
    public Work execute(
            Study study, List<Run> runs, RunStore store, int threads, Simulation.@Nullable Observer observer) {

        if (runs.isEmpty()) {
            return new Work(0, List.of(), 0, Duration.ZERO);
        }
        Shift shift;
        // A bar would tear the lines that an observer prints.
        try (Progress progress =
                new Progress(runs.size(), observer == null ? terminal : Terminal.silent(), System::nanoTime)) {
            shift = new Shift(study, runs, store, progress, observer);
            shift.work(IntStream.range(0, runs.size()).boxed().toList(), Math.min(threads, runs.size()));
            // The heap is shared, so the run that found it full may not be the one that filled it.
            if (threads > 1 && runs.size() > 1) {
                shift.work(shift.takeOutOfMemory(), 1);
            }
        }
        meters.runs("failed", shift.failures.size());
        return new Work(
                runs.size() - shift.failures.size(),
                List.copyOf(shift.failures.values()),
                shift.frames.get(),
                Duration.ofNanos(shift.nanos.get()));
    }

    private final class Shift {
        final Map<Integer, Failure> failures = new ConcurrentSkipListMap<>();
        final AtomicLong frames = new AtomicLong();
        final AtomicLong nanos = new AtomicLong();

        private final Study study;
        private final List<Run> runs;

        private final RunStore store;
        private final Progress progress;
        private final Simulation.@Nullable Observer observer;

        Shift(Study study, List<Run> runs, RunStore store, Progress progress, Simulation.@Nullable Observer observer) {

            this.study = study;
            this.runs = runs;

            this.store = store;
            this.progress = progress;
            this.observer = observer;
        }

        List<Integer> takeOutOfMemory() {
            List<Integer> positions = failures.entrySet().stream()
                    .filter(failure -> failure.getValue().cause() instanceof OutOfMemoryError)
                    .map(Map.Entry::getKey)
                    // An observer cannot take back what it has written.
                    .filter(position -> position > 0 || observer == null)
                    .toList();
            positions.forEach(failures::remove);
            return positions;
        }

        void work(List<Integer> positions, int threads) {
            AtomicInteger next = new AtomicInteger();
            Callable<Boolean> worker = () -> {
                try {
                    for (int at = next.getAndIncrement(); at < positions.size(); at = next.getAndIncrement()) {
                        attempt(positions.get(at));
                    }
                    return true;
                } finally {
                    next.set(positions.size());
                }
            };
            ExecutorService pool = Executors.newFixedThreadPool(threads);
            try {
                for (Future<Boolean> each : pool.invokeAll(Collections.nCopies(threads, worker))) {
                    each.get();
                }
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            } catch (InterruptedException e) {
                next.set(positions.size());
                Thread.currentThread().interrupt();
                throw new IllegalStateException("the study was interrupted", e);
            } finally {
                pool.shutdown();
            }
        }

        private void attempt(int position) {
            Run run = runs.get(position);
            Point point = study.scenario().points().get(run.point());
            try {
                long start = System.nanoTime();
                Simulation.Outcome outcome = Simulation.run(
                        point,
                        study.entry(run).key(),
                        run.replication(),
                        position == 0 ? observer : null,
                        progress::advance);
                Duration took = Duration.ofNanos(System.nanoTime() - start);
                study.scenario().checkUnchanged(point);
                store.save(outcome.result());
                frames.addAndGet(outcome.frames());
                nanos.addAndGet(took.toNanos());
                meters.finished(outcome, point.settings(), took);
            } catch (UncheckedIOException cannotStore) {
                throw cannotStore;
            } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                failures.put(position, new Failure(run, e));
            }
        }
    }
}
