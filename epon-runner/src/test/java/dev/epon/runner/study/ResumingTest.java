package dev.epon.runner.study;

import static dev.epon.runner.testing.Cli.epon;
import static dev.epon.runner.testing.Studies.BRISK;
import static dev.epon.runner.testing.Studies.SMALL;
import static dev.epon.runner.testing.Studies.TRACED;
import static dev.epon.runner.testing.Studies.build;
import static dev.epon.runner.testing.Studies.filesIn;
import static dev.epon.runner.testing.Studies.freshTables;
import static dev.epon.runner.testing.Studies.plugin;
import static dev.epon.runner.testing.Studies.storedRuns;
import static dev.epon.runner.testing.Studies.tables;
import static dev.epon.runner.testing.Studies.trace;
import static dev.epon.runner.testing.Studies.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epon.runner.testing.Cli;
import dev.epon.runner.testing.StudyInAFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumingTest extends StudyInAFolder {
    @Test
    void aKilledStudyResumesToTheSameBytes() throws Exception {
        write(scenario, SMALL.replace("replications: 2", "replications: 50"));
        Process process = Cli.process(BRISK, "run", scenario, "--out", out)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (process.isAlive() && storedRuns(out).size() < 5) {
            Thread.sleep(2);
        }
        process.destroyForcibly().waitFor();
        int stored = storedRuns(out).size();

        assertThat(stored).isBetween(5, 199);
        assertThat(run().succeeded().err()).contains(stored + " reused").doesNotContain("damaged", "waiting");
        assertThat(tables(out)).isEqualTo(freshTables(scenario, "--threads", 1));
    }

    @Test
    void moreReplicationsAndPointsCostOnlyTheNewRuns() throws IOException {
        run().succeeded();
        assertThat(run("--set", "replications=3").succeeded().err()).contains("4 runs simulated", "8 reused");
        Object[] wider = {"--set", "replications=3", "--set", "sweep.load=[0.1, 0.6, 0.3]"};
        assertThat(run(wider).succeeded().err()).contains("6 runs simulated", "12 reused");
        assertThat(tables(out)).isEqualTo(freshTables(scenario, wider));
    }

    @Test
    void aSmallerStudyKeepsTheOtherRunsOutOfItsTablesButOnDisk() throws IOException {
        run().succeeded();
        assertThat(run("--set", "replications=1").succeeded().err())
                .contains("4 reused")
                .doesNotContain("simulated");
        assertThat(tables(out)).isEqualTo(freshTables(scenario, "--set", "replications=1"));
        assertThat(storedRuns(out)).hasSize(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=2", "warmup=1 ms", "network.guard=2 us", "per-onu=true"})
    void anotherSettingReusesNothing(String override) {
        run().succeeded();
        assertThat(run("--set", override).succeeded().err()).contains("8 runs simulated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Capped.java", "capped.jar"})
    void anEditedPluginRunsAgainAndTheOtherAlgorithmsDoNot(String name) throws IOException {
        Object[] options = {"--plugins", folder.resolve(name), "--set", "sweep.dba=[ipact-limited, capped]"};
        build(folder, "Capped", plugin(9000));
        run(options).succeeded();
        Map<String, String> before = tables(out);
        build(folder, "Capped", plugin(2000));

        assertThat(run(options).succeeded().err()).contains("4 runs simulated", "4 reused");
        assertThat(tables(out)).isNotEqualTo(before).isEqualTo(freshTables(scenario, options));
    }

    @Test
    void anEditedTraceRunsAgainEvenWithTheSameSizeAndDate() throws IOException {
        write(scenario, TRACED);
        Path trace = write(folder.resolve("frames.txt"), trace(100));
        run().succeeded();
        Map<String, String> before = tables(out);
        var date = Files.getLastModifiedTime(trace);
        Files.setLastModifiedTime(write(trace, trace(900)), date);

        assertThat(run().succeeded().err()).contains("8 runs simulated");
        assertThat(tables(out)).isNotEqualTo(before).isEqualTo(freshTables(scenario));
    }

    @Test
    void reportRebuildsTheSameBytesWithoutTheScenario() throws IOException {
        run().succeeded();
        Map<String, String> before = tables(out);
        Files.delete(scenario);
        for (Path table : filesIn(out, ".csv")) {
            Files.delete(table);
        }
        Path moved = Files.move(out, folder.resolve("moved"));

        epon("report", moved).succeeded();
        assertThat(tables(moved)).isEqualTo(before);
    }

    @Test
    void runningAPartSaysWhatTheTablesLackAndTakesNothingFromThem() throws IOException {
        assertThat(run("--only", "load=0.3").succeeded().err()).contains("4 not asked for and missing");
        run().succeeded();
        Map<String, String> whole = tables(out);
        assertThat(run("--only", "load=0.3", "--log", "0..0").succeeded().err()).doesNotContain("missing");
        assertThat(tables(out)).isEqualTo(whole);
    }
}
