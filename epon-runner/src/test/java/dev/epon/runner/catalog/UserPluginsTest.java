package dev.epon.runner.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epon.runner.testing.Cli;
import dev.epon.runner.testing.Scenarios;
import dev.epon.runner.testing.ShellWords;
import dev.epon.runner.testing.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserPluginsTest {
    @TempDir
    Path folder;

    private Path source(String name, String grant) throws IOException {
        Files.createDirectories(folder.resolve("src"));
        return Files.writeString(folder.resolve("src/Mine.java"), """
                package mine;
                import dev.epon.core.allocation.*;
                import dev.epon.core.plugin.*;
                @Plugin(name = "%s")
                public class Mine implements dev.epon.dba.DbaPlugin<NoParameters> {
                    public Allocator start(Olt olt, NoParameters none) {
                        return report -> {
                            %s
                        };
                    }
                }
                """.formatted(name, grant));
    }

    private Cli compare(Path plugins) throws IOException {
        return Cli.epon(
                "run",
                Files.writeString(folder.resolve("test.yaml"), Scenarios.SMALL),
                "--plugins",
                plugins,
                "--out",
                folder.resolve("out"),
                "--set",
                "sweep={dba: [ipact-gated, mine]}",
                "--set",
                "network.dba=$dba");
    }

    @Test
    void aFileAFolderClassesAndAJarAllLoadWithoutAServicesFile() throws IOException {
        Path file = source("mine", "olt.grant(report.onu(), report.bytes());");
        Studies.build(folder, "Mine", Files.readString(file));
        Path classes = folder.resolve("classes");
        Path jar = Files.move(
                folder.resolve("mine.jar"),
                Files.createDirectory(folder.resolve("jars")).resolve("mine.jar"));
        for (Path plugins : List.of(file, file.getParent(), classes, jar, jar.getParent())) {
            compare(plugins).succeeded();
            assertThat(new Scenarios(folder)
                            .table("comparison")
                            .where("dba=mine", "class=all")
                            .column("difference"))
                    .isNotEmpty()
                    .containsOnly("0");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mine          | olt.grnt(report.onu(), 0);  | Mine.java:8: does not compile
            ipact-limited | olt.grant(report.onu(), 0); | duplicate name: the algorithm 'ipact-limited'
            not a name    | olt.grant(report.onu(), 0); | must be letters
            """)
    void aPluginThatCannotBeUsedIsRefusedBeforeAnythingRuns(String name, String grant, String message)
            throws IOException {
        Cli cli = compare(source(name, grant));

        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains(message, "Mine.java");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aPathThatHoldsNoPluginIsRefused() throws IOException {
        for (Path path : List.of(
                folder.resolve("none.jar"),
                Files.writeString(folder.resolve("a.jar"), "text"),
                Files.writeString(folder.resolve("a.txt"), "text"),
                Files.createDirectory(folder.resolve("empty")))) {
            Cli cli = Cli.epon("list", "--plugins", path);
            assertThat(cli.status()).isEqualTo(2);
            assertThat(cli.err()).contains(path.toString());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            olt.grant(report.onu(), 1 / report.bytes());          | "'mine' threw java.lang.ArithmeticException" | Mine.java:8
            olt.grant(report.onu(), -5);                          | "'mine' granted -5 B to ONU 1"               | Mine.java:8
            olt.gate(report.onu()).start(olt.now()).send();       | in the past                                  | Mine.java:8
            olt.mean("loss", "ratio");                            | already means something else             | Mine.java:8
            if (olt.now() < 0) olt.grant(report.onu(), 0);        | "'mine' never polled ONU 1"                  | 200.672 us
            """)
    void aFailingPluginIsNamedAndReplayableAndTheOtherRunsAreKept(String grant, String message, String place)
            throws IOException {
        Cli cli = compare(source("mine", grant));

        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err())
                .contains(message, place)
                .containsPattern("failed: at [0-9.]+ us")
                .doesNotContain("dev.epon.core.network");
        assertThat(new Scenarios(folder).table("summary").column("dba")).containsOnly("ipact-gated");
        String command = cli.err()
                .lines()
                .filter(line -> line.contains("replay it with: epon "))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".*?: epon ", "");
        Cli replay = Cli.epon(ShellWords.of(command).toArray());
        assertThat(replay.status()).isEqualTo(1);
        assertThat(replay.err()).contains(message).doesNotContain("reused");
        assertThat(Cli.epon("check", "mine", "--plugins", folder.resolve("src")).status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"throw new IllegalStateException();", "return needs();"})
    void aPluginThatFailsWhileTheScenarioIsCheckedIsNamedWithItsLine(String body) throws IOException {
        Path file =
                source("mine", "}; } public java.util.Set<dev.epon.dba.Feature> needs() { " + body + " } void f() { {");
        Cli cli = compare(file);

        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("'mine' threw", "Mine.java:8").hasLineCount(1);
    }

    @Test
    void aNewProjectNeverReplacesAnything() throws IOException {
        Path kept =
                Files.writeString(Files.createDirectory(folder.resolve("taken")).resolve("pom.xml"), "mine");

        for (String name : List.of("taken", "ipact-limited", "no name")) {
            assertThat(Cli.epon("new-plugin", folder.resolve(name)).status()).isEqualTo(2);
        }
        assertThat(kept).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"class", "2-step", "null"})
    void aNewProjectWorksWhateverItsName(String name) {
        Path project = folder.resolve(name);
        Cli.epon("new-plugin", project).succeeded();

        Cli cli = Cli.epon(
                "run",
                project.resolve(name + ".yaml"),
                "--plugins",
                project,
                "--set",
                "duration=2ms",
                "--set",
                "warmup=0",
                "--set",
                "replications=1",
                "--out",
                folder.resolve("out"));

        assertThat(cli.succeeded().out()).contains("\n" + name + " ", "Difference from ipact-limited");
    }
}
