package dev.epon.runner.cli;

import com.google.inject.Injector;
import dev.epon.runner.scenario.ScenarioText;
import dev.epon.runner.slurm.Submitter;
import dev.epon.runner.store.ResultFolder;
import dev.epon.runner.study.Publisher;
import dev.epon.runner.study.Run;
import dev.epon.runner.study.Study;
import dev.epon.runner.study.StudyLoader;
import dev.epon.runner.study.StudyModule;
import dev.epon.runner.study.StudyRunner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a scenario. Runs that the result folder already holds are reused.")
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A YAML file, or the name of a bundled example.")
    private String scenario = "";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The result folder. Default: results/NAME, after the scenario's file.")
    private @Nullable Path out;

    @Option(
            names = "--only",
            paramLabel = "NAME=VALUE",
            description = "Runs only where a sweep variable, or 'replication', has this value. Repeatable.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--dry-run",
            description = "Checks the scenario and lists the runs that are missing, without running any.")
    private boolean dryRun;

    @Mixin
    private StudyOptions options = new StudyOptions();

    @Mixin
    private WatchOptions watch = new WatchOptions();

    @Mixin
    private SlurmOptions slurm = new SlurmOptions();

    @Override
    public Integer call() {
        int threads = options.threads();
        slurm.check();
        watch.prepare(terminal());
        Injector parts = StudyModule.wire(options.plugins.catalog(), terminal());
        ScenarioText text = ScenarioText.locate(scenario);
        Study study = parts.getInstance(StudyLoader.class).load(text, options.overrides);
        study.warnings().forEach(terminal()::warn);
        List<Run> wanted = watch.order(study, study.select(only));
        ResultFolder folder = new ResultFolder(out == null ? Path.of("results", study.stem()) : out, terminal()::warn);
        folder.checkUsable();
        List<Run> missing = dryRun || slurm.wanted ? study.missing(wanted, folder.runs()) : List.of();
        if (dryRun) {
            print(missing.stream().map(study::describe).toList());
            terminal().say(missing.size() + " of " + wanted.size() + " runs are missing from " + folder.path());
        }
        if (slurm.wanted && !missing.isEmpty()) {
            Submitter.Origin origin =
                    new Submitter.Origin(text, options.overrides, options.plugins.paths, again(folder), Main.class);
            return slurm.submit(wishes -> new Submitter(study, missing, origin, wishes, folder), dryRun, terminal());
        }
        if (dryRun) {
            return Main.SUCCESS;
        }
        if (watch.isWanted() && wanted.size() > 1) {
            terminal().say("watching the run " + study.describe(wanted.get(0)) + "; --only chooses another");
        }
        StudyRunner.Ending ending;
        try (WatchOptions watching = watch) {
            ending = parts.getInstance(StudyRunner.class).run(study, wanted, folder, threads, watching.open());
        }
        parts.getInstance(Publisher.class).show(ending.digest());
        List<String> arguments = options.arguments(scenario);
        if (out != null) {
            arguments.addAll(List.of("--out", out.toString()));
        }
        WorkSummary.failures(main(), study, ending.work(), arguments);
        terminal().say(WorkSummary.totals(ending) + "; results are in " + folder.path());
        return ending.work().failures().isEmpty() ? Main.SUCCESS : Main.FAILED;
    }

    private List<String> again(ResultFolder folder) {
        List<String> arguments = options.arguments(scenario);
        only.forEach(assignment -> arguments.addAll(List.of("--only", assignment)));
        arguments.addAll(List.of("--out", folder.path().toString()));
        return arguments;
    }
}
