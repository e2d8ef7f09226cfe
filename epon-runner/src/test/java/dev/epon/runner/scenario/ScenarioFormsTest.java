package dev.epon.runner.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epon.runner.testing.Cli;
import dev.epon.runner.testing.Csv;
import dev.epon.runner.testing.Scenarios;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioFormsTest {
    private static final String PLAIN = """
            duration: 10.5 ms
            network:
              guard: 0.5 µs
              dba: ipact-limited
              onus:
                - count: 10
                  load: 20 Mb/s
                  traffic:
                    - {class: EF, model: poisson, size: uniform, share: 0.25}
                    - {model: self-similar, size: {64 B: 3, 1518 B: 1}, pauses: exponential}
            """;

    @TempDir
    Path folder;

    static Stream<byte[]> forms() {
        Stream<byte[]> encodings = Stream.of(
                        "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252", "windows-1251")
                .map(name -> PLAIN.getBytes(Charset.forName(name)));
        Stream<String> spellings = Stream.of(
                "\uFEFF" + PLAIN,
                PLAIN.replace("\n", "\r\n"),
                PLAIN.replace("\n", " \t\n\n").replace(": ", ":  "),
                PLAIN.replace(" Mb/s", "\u00A0Mb/s"),
                PLAIN.replace(".", ","),
                PLAIN.replace("count: 10", "count: 010"),
                PLAIN.replace("0.5 µs", "500ns").replace("20 Mb/s", "0.02 Gbps").replace("0.25", "25%"),
                PLAIN.replace("duration", "Duration")
                        .replace("ipact", "IPACT")
                        .replace("EF", "ef")
                        .replace(" ms", " MS")
                        .replace("expo", "Expo"),
                PLAIN.replace("model: self-similar", "model: {name: self-similar, hurst: 0.8}"));
        return Stream.concat(encodings, spellings.map(text -> text.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void givesTheSameResultHoweverItWasSaved(byte[] form) throws IOException {
        new Scenarios(folder).run(PLAIN).succeeded();
        Cli.epon("run", Files.write(folder.resolve("form.yaml"), form), "--out", folder.resolve("form"))
                .succeeded();

        assertThat(folder.resolve("form/runs.csv")).hasSameBinaryContentAs(folder.resolve("out/runs.csv"));
    }

    @Test
    void theResolvedScenarioRunsToTheSameResults() {
        Cli.epon(
                        "run",
                        "multi-tenant",
                        "--set",
                        "duration=5ms",
                        "--set",
                        "name='a: \"b\" #c'",
                        "--out",
                        folder.resolve("first"))
                .succeeded();
        Cli again = Cli.epon("run", folder.resolve("first/scenario.resolved.yaml"), "--out", folder.resolve("again"))
                .succeeded();

        assertThat(again.out()).startsWith("a: \"b\" #c");
        assertThat(folder.resolve("again/runs.csv")).hasSameBinaryContentAs(folder.resolve("first/runs.csv"));
    }

    @Test
    void sweepColumnsHoldLabelsOrBaseUnitsInTheOrderWritten() throws IOException {
        Scenarios scenarios = new Scenarios(folder);
        scenarios
                .run(
                        Scenarios.SMALL,
                        "sweep={way: {far: {km: 20 km}, near: {km: 1 km}}, load: [25 Mb/s, 0.5 Mb/s]}",
                        "network.onus.0.load=$load",
                        "network.onus.0.distance=$way.km")
                .succeeded();

        assertThat(scenarios.table("runs").header())
                .containsExactly("way", "load", "replication", "scope", "class", "metric", "unit", "value");
        Csv summary = scenarios.table("summary");
        assertThat(summary.header())
                .containsExactly("way", "load", "scope", "class", "metric", "unit", "mean", "ci95", "replications");
        Csv points = summary.where("metric=utilisation");
        assertThat(points.column("way")).containsExactly("far", "far", "near", "near");
        assertThat(points.column("load")).containsExactly("25000000", "500000", "25000000", "500000");
    }

    @Test
    void warnsOfWhatIsLegalAndProbablyUnmeant() throws IOException {
        Cli cli = new Scenarios(folder)
                .run(
                        Scenarios.SMALL,
                        "network.onus.0.max-window=100 kB",
                        "network.fec=true",
                        "network.onus.0.traffic.0.share=50%")
                .succeeded();

        assertThat(cli.err()).contains("more than the max-cycle of 2 ms", "'fec' has no effect", "add up to only 50%");
    }

    @Test
    void aVariableThatIsNamedLikeAColumnOfALesserTableKeepsItsOwn() throws IOException {
        Scenarios scenarios = new Scenarios(folder);
        scenarios
                .run(Scenarios.SMALL, "sweep={share: [100%]}", "network.onus.0.traffic.0.share=$share")
                .succeeded();
        assertThat(scenarios.table("summary").header()).startsWith("share", "scope");
        assertThat(scenarios.table("remainders").header())
                .containsExactly("sweep.share", "remainder", "windows", "share");
    }
}
