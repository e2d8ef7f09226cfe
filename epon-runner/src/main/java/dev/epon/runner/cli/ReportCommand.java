package dev.epon.runner.cli;

import dev.epon.runner.results.Digest;
import dev.epon.runner.results.Summaries;
import dev.epon.runner.store.Manifest;
import dev.epon.runner.store.ResultFolder;
import dev.epon.runner.study.Publisher;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Rebuilds the tables and the report from a folder's stored runs.")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A result folder.")
    private Path path = Path.of("");

    @Override
    @SuppressWarnings("try") // The lock is held, not used.
    public Integer call() {
        ResultFolder folder = new ResultFolder(path, terminal()::warn);
        // Refuse a wrong folder before leaving a lock file in it.
        Manifest manifest = folder.manifest();
        Publisher publisher = new Publisher(terminal());
        Digest digest;
        try (ResultFolder.Lock lock = folder.lock()) {
            manifest = folder.manifest();
            digest = publisher.publish(new Summaries(manifest, folder.runs()), folder);
        }
        publisher.show(digest);
        long missing = manifest.runCount() - digest.runs();
        if (missing > 0) {
            terminal()
                    .say(
                            "error: " + missing + " of " + manifest.runCount()
                                    + " runs are missing, and the tables lack them; running the scenario again adds only those");
            return Main.FAILED;
        }
        terminal().say(digest.runs() + " runs; results are in " + path);
        return Main.SUCCESS;
    }
}
