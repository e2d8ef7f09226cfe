package dev.epon.runner.scenario;

import static dev.epon.runner.testing.Studies.SMALL;
import static dev.epon.runner.testing.Studies.tables;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epon.runner.testing.Cli;
import dev.epon.runner.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweptOverridesTest {
    private Scenarios scenarios;

    @BeforeEach
    void start(@TempDir Path folder) {
        scenarios = new Scenarios(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load=0.5                | sweep.load=[0.5]
            network.dba=ipact-fixed | sweep.dba=[ipact-fixed]
            """)
    void settingASweptValueNarrowsItsVariable(String direct, String swept) throws IOException {
        scenarios.run(SMALL, swept).succeeded();
        Map<String, String> expected = tables(scenarios.out());

        assertThat(scenarios.run(SMALL, direct).succeeded().err()).doesNotContain("warning");
        assertThat(tables(scenarios.out())).isEqualTo(expected);
    }

    @Test
    void aVariableThatIsStillUsedElsewhereKeepsItsValuesWithAWarning() throws IOException {
        String twoUses = Scenarios.SMALL + "warmup: $time\nsweep: {time: [1 ms, 2 ms]}\n";
        Cli cli = scenarios.run(twoUses.replace("20 ms", "$time"), "duration=5 ms");

        assertThat(cli.succeeded().err()).contains("--set duration: this replaces", "at every value of 'time'");
        assertThat(scenarios.table("summary").column("time")).containsOnly("0.001", "0.002");
    }

    @Test
    void aValueMayReplaceTheWholeSweep() throws IOException {
        scenarios
                .run(SMALL, "load=0.5", "network.dba=ipact-fixed", "sweep=null")
                .succeeded();

        assertThat(scenarios.table("summary").header()).startsWith("scope");
    }

    @Test
    void aBaselineThatIsLeftOutOfTheSweepGivesWayToTheDefault() throws IOException {
        Cli cli = scenarios.run(SMALL + "baseline: {dba: ipact-gated}\n", "sweep.dba=[ipact-fixed, ipact-limited]");

        assertThat(cli.succeeded().err()).contains("left the baseline out");
        assertThat(scenarios.table("comparison").column("baseline")).containsOnly("ipact-fixed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            dba=ipact-fixed     | write --set 'sweep.dba=[...]'
            sweep.load=0.5,0.7  | within brackets
            sweep.load=0.1..0.9 | within brackets
            """)
    void aMiswrittenSweepGetsOneErrorWithItsCure(String override, String cure) throws IOException {
        Cli cli = scenarios.run(SMALL, override);

        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains(cure).hasLineCount(1);
    }

    @Test
    void aVariableThatLosesItsUsesLeavesTheTablesAndItsExpectationsAreNotJudged() throws IOException {
        String parts = SMALL.replace("[ipact-limited, ipact-gated]", "{a: {is: ipact-limited}, b: {is: ipact-gated}}")
                .replace("$dba", "$dba.is");
        Cli cli = scenarios.run(parts + "expect: {metric: loss, max: 1, at: {dba: b}}\n", "network.dba=ipact-fixed");
        assertThat(cli.succeeded().err()).contains("replaced every use of $dba");
        assertThat(scenarios.table("summary").header()).startsWith("load", "scope");
        Path folder = scenarios.folder();
        assertThat(Cli.epon(
                                "validate",
                                folder.resolve("test.yaml"),
                                "--set",
                                "network.dba=ipact-fixed",
                                "--out",
                                folder)
                        .err())
                .endsWith("1 not run" + System.lineSeparator());
    }
}
