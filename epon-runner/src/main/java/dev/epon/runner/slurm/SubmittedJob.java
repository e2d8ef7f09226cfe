package dev.epon.runner.slurm;

import com.google.inject.Injector;
import dev.epon.runner.catalog.Catalog;
import dev.epon.runner.input.BadInputException;
import dev.epon.runner.input.Faults;
import dev.epon.runner.results.Summaries;
import dev.epon.runner.store.Manifest;
import dev.epon.runner.store.ResultFolder;
import dev.epon.runner.study.Publisher;
import dev.epon.runner.study.Run;
import dev.epon.runner.study.Shell;
import dev.epon.runner.study.Study;
import dev.epon.runner.study.StudyLoader;
import dev.epon.runner.study.StudyModule;
import dev.epon.runner.study.Terminal;
import dev.epon.runner.study.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The side of a submission that runs on the cluster. */
public final class SubmittedJob {
    /** The hidden command by which the scripts reach this class. */
    public static final String COMMAND = "slurm-job";

    /** What a task did, and the study that its runs belong to. */
    public record Done(Study study, Workers.Work work, int reused) {}

    private final Path folder;
    private final Submission submission;
    private final ResultFolder results;
    private final Terminal terminal;

    /** Opens the submission in {@code folder}, two levels inside its result folder. */
    public SubmittedJob(Path folder, Terminal terminal) {
        this.folder = folder;
        this.submission = Submission.read(folder);
        this.results = new ResultFolder(
                Objects.requireNonNull(folder.toAbsolutePath().getParent()).resolveSibling(""), terminal::warn);
        this.terminal = terminal;
    }

    /** The arguments with which the user runs the same study. */
    public List<String> command() {
        return submission.command();
    }

    /** Stores those runs of a task that are still missing. It takes no lock, and touches no table. */
    public Done runTask(int task, int threads) {
        List<Run> runs = submission.runsOf(task);
        try {
            Path scratch = Files.createTempDirectory("epon-plugins");
            try {
                return run(runs, FrozenPlugins.thaw(submission.plugins(), folder, scratch), threads);
            } finally {
                Submitter.remove(scratch);
            }
        } catch (IOException e) {
            throw Faults.cannot("unpack the plugins in", folder, e);
        }
    }

    private Done run(List<Run> runs, List<Path> plugins, int threads) {
        Injector parts = StudyModule.wire(new Catalog(plugins, List.of()), terminal);
        Study study =
                parts.getInstance(StudyLoader.class).load(submission.scenario().thaw(), submission.overrides());

        if (!study.manifest().points().equals(submission.manifest().points())) {
            throw new BadInputException("a file that the scenario names, a plugin or the program has changed since the"
                    + " study was submitted, so this task runs nothing; submit the study again");
        }
        List<Run> missing = study.missing(runs, results.runs());
        Workers.Work work = parts.getInstance(Workers.class).execute(study, missing, results.runs(), threads, null);
        return new Done(study, work, runs.size() - missing.size());
    }

    /** Publishes what is stored, unless the folder has gone on to another study. Returns whether all went well. */
    @SuppressWarnings("try") // The lock is held, not used.
    public boolean gather() {
        Manifest manifest = submission.manifest();
        String again = "epon " + Shell.line(command()) + " --slurm";
        Publisher publisher = new Publisher(terminal);
        try (ResultFolder.Lock lock = results.lock()) {
            if (!results.manifest().equals(manifest)) {
                terminal.say("error: " + results.path() + " holds another study now, and its tables stay. This study's"
                        + " runs are stored; to publish them instead, run: " + again);
                return false;
            }
            publisher.show(publisher.publish(new Summaries(manifest, results.runs()), results));
        }
        long missing = submission.runs().stream()
                .filter(run -> results.runs()
                        .load(manifest.points().get(run.point()).key(), run.replication())
                        .isEmpty())
                .count();
        terminal.say(
                missing == 0
                        ? "results are in " + results.path()
                        : "error: " + missing + " of the " + submission.runs().size()
                                + " submitted runs are missing, and the"
                                + " tables lack them; the tasks' logs say why. To submit only those, run: " + again);
        return missing == 0;
    }
}
