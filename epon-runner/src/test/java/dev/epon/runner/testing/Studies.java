package dev.epon.runner.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A small study, and ways to look at its result folder. */
public final class Studies {
    /** Eight short runs. */
    public static final String SMALL = """
            duration: 10 ms
            replications: 2
            load: $load
            sweep: {dba: [ipact-limited, ipact-gated], load: [0.3, 0.6]}
            network:
              dba: $dba
              onus: [{count: 3, traffic: [{model: poisson, size: trimodal}]}]
            """;

    /** The same, replaying frames.txt. */
    public static final String TRACED = SMALL.replace("poisson, size: trimodal", "trace, file: frames.txt");

    /** Options that start a short-lived Java sooner. */
    public static final List<String> BRISK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData");

    private Studies() {}

    /** The source of the algorithm {@code capped}, which grants at most so many bytes. */
    public static String plugin(int cap) {
        return """
                import dev.epon.core.allocation.*;
                import dev.epon.core.plugin.*;

                @Plugin(name = "capped", summary = "The request, up to a cap")
                public class Capped implements dev.epon.dba.DbaPlugin<NoParameters> {
                    public Allocator start(Olt olt, NoParameters none) {
                        return report -> olt.grant(report.onu(), Math.min(report.bytes(), CAP));
                    }
                }
                """.replace("CAP", Integer.toString(cap));
    }

    /** A trace of two frames, the first of this size. */
    public static String trace(int size) {
        return "0 " + size + "\n0.0001 500\n";
    }

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.resolveSibling("."));
        return Files.writeString(file, text);
    }

    /** The text of every CSV file, by its name. */
    public static Map<String, String> tables(Path results) throws IOException {
        Map<String, String> tables = new TreeMap<>();
        for (Path table : filesIn(results, ".csv")) {
            tables.put(table.getFileName().toString(), Files.readString(table));
        }
        assertThat(tables).containsKeys("runs.csv", "summary.csv");
        return tables;
    }

    /** The tables of a study that runs undisturbed, into a new folder beside its file. */
    public static Map<String, String> freshTables(Path scenario, Object... options) throws IOException {
        Path results = Files.createTempDirectory(scenario.resolveSibling("."), "fresh");
        Cli.epon(Stream.concat(Stream.of("run", scenario, "--out", results), Stream.of(options))
                        .toArray())
                .succeeded();
        return tables(results);
    }

    public static List<Path> storedRuns(Path results) throws IOException {
        return filesIn(results.resolve("runs"), ".json.gz");
    }

    public static List<Path> filesIn(Path folder, String ending) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** Writes NAME.java into a folder, compiles it into "classes" there, and packs those as name.jar. */
    public static void build(Path folder, String name, String source) throws IOException {
        Path file = write(folder.resolve(name + ".java"), source);
        String classes = folder.resolve("classes").toString();
        tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, file.toString());
        tool("jar", "cf", folder.resolve(name.toLowerCase(Locale.ROOT) + ".jar").toString(), "-C", classes, ".");
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    /** Runs a process to its end. */
    public static Cli finish(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("epon", ".out");
        Path err = Files.createTempFile("epon", ".err");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(20, TimeUnit.MINUTES))
                    .as("the process ends")
                    .isTrue();
            return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
