package dev.epon.benchmarks;

import static dev.epon.benchmarks.Table.number;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Two jobs compared by one figure.
 *
 * @param title the table's heading
 * @param column the figure's name
 * @param figure what is compared
 * @param jobs the rows; ratios are to the first
 * @param labels their names
 */
record Pair(String title, String column, ToDoubleFunction<Sample> figure, List<Job> jobs, List<String> labels)
        implements Section {

    static Pair ofDurations(Scenario benchmark) {
        Scenario tenth = benchmark.scaled(0.1).changed("benchmark, a tenth");
        return new Pair(
                "Ten times the duration",
                "Peak MB",
                Sample::megabytes,
                List.of(tenth.whole(), benchmark.whole()),
                Stream.of(tenth, benchmark)
                        .map(scenario -> "benchmark, " + number(scenario.seconds(), 1) + " s")
                        .toList());
    }

    static Pair ofThreads(Scenario study) {
        return new Pair(
                "Two threads and one: " + study.name(),
                "Wall s",
                Sample::wall,
                List.of(study.onThreads(2), study.onThreads(1)),
                List.of("two threads", "one thread"));
    }

    @Override
    public Table table(Function<Job, Sample> measured) {
        Table table = new Table(title, "Run", "CPU s", column, column + " over the first row");
        double base = figure.applyAsDouble(measured.apply(jobs.get(0)));
        for (int row = 0; row < jobs.size(); row++) {
            Sample sample = measured.apply(jobs.get(row));
            double value = figure.applyAsDouble(sample);
            table.row(labels.get(row), number(sample.cpu(), 2), number(value, 1), number(value / base, 2));
        }
        return table;
    }
}
