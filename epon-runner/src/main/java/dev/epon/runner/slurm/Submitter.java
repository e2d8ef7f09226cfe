package dev.epon.runner.slurm;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.epon.runner.input.BadInputException;
import dev.epon.runner.input.Faults;
import dev.epon.runner.scenario.ScenarioText;
import dev.epon.runner.store.AtomicFile;
import dev.epon.runner.store.ResultFolder;
import dev.epon.runner.study.Run;
import dev.epon.runner.study.Shell;
import dev.epon.runner.study.Study;
import dev.epon.runner.study.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Freezes a study in its result folder and hands its missing runs to Slurm. */
public final class Submitter {
    private static final String TASKS = "tasks.sh";
    private static final String GATHER = "gather.sh";

    /**
     * What a study was loaded from.
     *
     * @param command the arguments with which the user runs it
     * @param main the class that reads those arguments
     */
    public record Origin(
            ScenarioText scenario, List<String> overrides, List<Path> plugins, List<String> command, Class<?> main) {}

    /**
     * What the user asks of Slurm.
     *
     * @param options for sbatch, of both jobs
     * @param threads the processors of each task, unless the options or the cluster decide
     * @param maxArraySize the most tasks, unless the cluster is asked
     */
    public record Wishes(List<String> options, OptionalInt threads, OptionalInt maxArraySize) {}

    private final Study study;
    private final List<Run> runs;
    private final Origin origin;
    private final Wishes wishes;
    private final ResultFolder results;
    private final Path home;
    private final Program program;
    private final int tasks;

    /** Plans the jobs for at least one run, and writes nothing. */
    public Submitter(Study study, List<Run> runs, Origin origin, Wishes wishes, ResultFolder results) {
        this.study = study;
        this.runs = runs;
        this.origin = origin;
        this.wishes = wishes;
        this.results = results;
        this.home = results.path().toAbsolutePath().resolve("slurm");
        this.program = new Program(origin.main(), home);
        this.tasks = Math.min(runs.size(), wishes.maxArraySize().orElseGet(SlurmClient::maxArraySize));
        if (tasks == 0) {
            throw new BadInputException("this cluster allows no job arrays: its MaxArraySize is 0");
        }
    }

    /** The commands and the scripts that {@link #submit} would use. */
    public List<String> preview() {
        Path folder = nextFolder();
        return List.of(
                "",
                "# " + Shell.line(arrayCommand(folder)),
                JobScript.tasks(program, folder),
                "# " + Shell.line(gatherCommand(folder, "ARRAY_JOB_ID")),
                JobScript.gather(program, folder).stripTrailing());
    }

    /** Submits both jobs, and returns whether Slurm took the second too. If it refuses the first, nothing changes. */
    @SuppressWarnings("try") // The lock is held, not used.
    public boolean submit(Terminal terminal) {
        Path folder;
        try (ResultFolder.Lock lock = results.lock()) {

            folder = nextFolder();
            freeze(folder);
        }
        String array;
        try {
            array = SlurmClient.submit(arrayCommand(folder), terminal::say);
        } catch (BadInputException refused) {
            remove(folder);
            throw refused;
        }
        terminal.out().println("job " + array + ": " + count(runs.size(), "run") + " in " + count(tasks, "task"));
        try (ResultFolder.Lock lock = results.lock()) {
            results.begin(study.manifest());
        }
        try {
            String gather = SlurmClient.submit(gatherCommand(folder, array), terminal::say);
            terminal.out().println("job " + gather + ": gathers the results");
            terminal.say("results will be in " + results.path() + ", and the jobs' logs in " + folder);
            return true;
        } catch (BadInputException refused) {
            terminal.say("error: " + refused.getMessage()
                    + "\nthe runs are submitted, but no job gathers them; when they end, run: epon "
                    + Shell.line(List.of("report", results.path().toString())));
            return false;
        }
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private Path nextFolder() {
        int number = 1;
        while (Files.exists(home.resolve(Integer.toString(number)))) {
            number++;
        }
        return home.resolve(Integer.toString(number));
    }

    private void freeze(Path folder) {
        try {
            Files.createDirectories(folder);
            program.freeze();
            new Submission(
                            Submission.Text.of(origin.scenario()),
                            origin.overrides(),
                            FrozenPlugins.freeze(origin.plugins(), folder),
                            origin.command(),
                            study.manifest(),
                            runs,
                            tasks)
                    .write(folder);
            AtomicFile.write(folder.resolve(TASKS), JobScript.tasks(program, folder));
            AtomicFile.write(folder.resolve(GATHER), JobScript.gather(program, folder));
        } catch (IOException e) {
            throw Faults.cannot("write the job in", folder, e);
        }
    }

    static void remove(Path folder) {
        try {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException e) {
            throw Faults.cannot("remove", folder, e);
        }
    }

    private List<String> arrayCommand(Path folder) {
        List<String> defaults =
                new ArrayList<>(List.of("--job-name=" + jobName(), log(folder, "task-%a.log", "tasks.log")));
        wishes.threads().ifPresent(threads -> defaults.add("--cpus-per-task=" + threads));
        return sbatch(defaults, "--array=0-" + (tasks - 1), folder, TASKS);
    }

    private List<String> gatherCommand(Path folder, String array) {
        return sbatch(
                List.of("--job-name=" + jobName() + "-gather", log(folder, "gather.log", "gather.log")),
                "--dependency=afterany:" + array,
                folder,
                GATHER);
    }

    /** The last of two like options wins. */
    private List<String> sbatch(List<String> defaults, String own, Path folder, String script) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--open-mode=append"));
        command.addAll(defaults);
        command.addAll(wishes.options());
        command.addAll(List.of(own, folder.resolve(script).toString()));
        return command;
    }

    /** Slurm reads a log's path as a pattern, unless it has a backslash: then all tasks must share one log. */
    private static String log(Path folder, String pattern, String shared) {
        String path = folder + "/";
        return "--output="
                + (path.contains("\\") ? path.replace("\\", "\\\\") + shared : path.replace("%", "%%") + pattern);
    }

    private String jobName() {
        return "epon-" + study.stem().replaceAll("[^\\w.-]", "_");
    }
}
