package dev.epon.runner.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.epon.runner.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarmupEdgeTest {
    @TempDir
    Path folder;

    /** The frames from 998 us to 1000 us share a batch, both as they arrive and as they are delivered. */
    @Test
    void aFrameAtTheVeryEndOfTheWarmupCountsAndThoseJustBeforeItDoNot() throws IOException {
        Files.writeString(folder.resolve("edge.csv"), """
                time [us],size
                0,64
                998,100
                999,200
                1000,400
                1001,800
                """);
        Scenarios scenarios = new Scenarios(folder);
        scenarios.run("""
                duration: 2 ms
                warmup: 1 ms
                network:
                  dba: ipact-gated
                  onus:
                    - traffic: [{model: trace, file: edge.csv, offset: 0, loop: false}]
                """).succeeded();

        assertThat(scenarios.mean("all", "all", "frames_offered")).isEqualTo(2);
        assertThat(scenarios.mean("all", "all", "frames_delivered")).isEqualTo(2);
        assertThat(scenarios.mean("all", "all", "offered")).isCloseTo(1200 * 8 / 2e-3, withinPercentage(1e-8));
        assertThat(scenarios.mean("all", "all", "throughput")).isCloseTo(1500 * 8 / 2e-3, withinPercentage(1e-8));
    }
}
