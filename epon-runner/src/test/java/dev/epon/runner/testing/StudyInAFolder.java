package dev.epon.runner.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts each test with {@link Studies#SMALL} as study.yaml in a folder of its own. */
public abstract class StudyInAFolder {
    @TempDir
    protected Path folder;

    protected Path scenario;
    protected Path out;

    @BeforeEach
    final void writeScenario() throws IOException {
        scenario = Studies.write(folder.resolve("study.yaml"), Studies.SMALL);
        out = folder.resolve("out");
    }

    /** Runs {@link #scenario} into {@link #out}. */
    protected final Cli run(Object... options) {
        return Cli.epon(Stream.concat(Stream.of("run", scenario, "--out", out), Stream.of(options))
                .toArray());
    }
}
