package dev.epon.runner.report;

import dev.epon.runner.results.Summaries;
import dev.epon.runner.store.ResultFolder;
import dev.epon.runner.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small studies to report on. */
final class Reports {
    /** Two algorithms at three loads that are out of order. At load 0 no frame has a delay. */
    static final String SWEEP = """
            name: Sweep
            duration: 30 ms
            warmup: 2 ms
            replications: 3
            per-onu: true
            load: $load
            sweep:
              dba: [ipact-limited, ipact-fixed]
              load: [600 Mb/s, 0, 200 Mb/s]
            network:
              dba: $dba
              guard: 5 us
              onus:
                - &near
                  group: near
                  count: 2
                  distance: 5 km
                  max-window: 15000 B
                  traffic:
                    - {class: EF, model: poisson, size: 200 B}
                    - {class: BE, model: poisson, size: uniform}
                - {<<: *near, group: far, distance: 20 km}
            expect:
              - {what: Nothing is lost, published: none, max: 0, metric: loss, at: {dba: ipact-limited, load: 200 Mb/s}}
              - {what: No delay, published: none, max: 1 ns, metric: delay_mean, at: {dba: ipact-limited, load: 200 Mb/s}}
            """;

    private Reports() {}

    /** Runs a scenario, and returns its result folder. */
    static Path run(Path folder, String scenario) throws IOException {
        Path file = Files.writeString(Files.createDirectories(folder).resolve("study.yaml"), scenario);
        Cli.epon("run", file, "--out", folder.resolve("out")).succeeded();
        return folder.resolve("out");
    }

    /** Writes the report again, under another budget. */
    static void report(Path results, Budget budget) {
        ResultFolder folder = new ResultFolder(results, warning -> {});
        Summaries study = new Summaries(folder.manifest(), folder.runs());
        HtmlReport.write(
                study,
                results.resolve(ResultFolder.REPORT_HTML),
                budget,
                report -> study.manifest().points().forEach(point -> report.accept(study.of(point))));
    }
}
