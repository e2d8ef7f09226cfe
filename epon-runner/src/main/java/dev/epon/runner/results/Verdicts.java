package dev.epon.runner.results;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.epon.runner.scenario.Expectation;
import dev.epon.runner.scenario.Variable;
import dev.epon.runner.store.Manifest;
import dev.epon.runner.store.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds a study's results against the figures that its scenario expects. */
public final class Verdicts {
    /** How a figure came out. */
    public enum Verdict {
        PASS("pass"),
        FAIL("FAIL"),
        REPORTED("reported"),
        DIFFERS("not reproduced"),
        NOT_RUN("not run");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** One figure at one point. */
    public record Line(
            String what, String published, String accepted, String measured, Verdict verdict, String reason) {}

    private static final int POINTS_KEPT = 16;

    private record Reading(double value, OptionalDouble halfWidth, String unit) {}

    private final Summaries study;
    private final Manifest manifest;
    private final LoadingCache<Manifest.Entry, PointSummary> recent;

    private Verdicts(Summaries study) {
        this.study = study;
        this.manifest = study.manifest();
        this.recent = CacheBuilder.newBuilder().maximumSize(POINTS_KEPT).build(CacheLoader.from(study::of));
    }

    public static List<Line> of(Summaries study) {
        Verdicts verdicts = new Verdicts(study);
        return study.manifest().expectations().stream()
                .flatMap(expected -> verdicts.judge(expected).stream())
                .toList();
    }

    /** The lines as a Markdown table, followed by the reasons for the figures that are not reproduced. */
    public static List<String> table(List<Line> lines) {
        TextTable table = new TextTable();
        table.add(List.of("Figure", "Published", "Accepted", "Measured", "Verdict"));
        lines.forEach(line -> table.add(List.of(
                line.what(),
                line.published(),
                line.accepted(),
                line.measured(),
                line.verdict().words())));
        List<String> text = new ArrayList<>(table.markdown());
        List<String> reasons = lines.stream()
                .map(Line::reason)
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .toList();
        if (!reasons.isEmpty()) {
            text.add("");
            reasons.forEach(reason -> text.add("- " + reason));
        }
        return text;
    }

    private List<Line> judge(Expectation expected) {
        List<Manifest.Entry> points =
                expected.measure().liesOutsideSweep() || expected.other().liesOutsideSweep()
                        ? List.of()
                        : manifest.points().stream()
                                .filter(point -> selects(expected, point))
                                .toList();
        if (points.isEmpty()) {
            return List.of(
                    new Line(expected.what(), expected.published(), expected.accepted(), "-", Verdict.NOT_RUN, ""));
        }
        List<Integer> varying = IntStream.range(0, manifest.variables().size())
                .filter(at -> points.stream()
                                .map(point -> point.values().get(at))
                                .distinct()
                                .count()
                        > 1)
                .boxed()
                .toList();
        return points.stream().map(point -> judge(expected, point, varying)).toList();
    }

    private boolean selects(Expectation expected, Manifest.Entry point) {
        List<String> labels = manifest.labels(point);
        boolean isItsOwnReference = expected.relation() != Expectation.Relation.ALONE
                && expected.other()
                        .equals(withAt(expected.measure(), expected.other().at()))
                && moved(point, expected.other()).equals(Optional.of(point));
        return !isItsOwnReference
                && IntStream.range(0, labels.size())
                        .allMatch(at -> expected.measure()
                                .at()
                                .getOrDefault(manifest.variables().get(at).name(), labels.subList(at, at + 1))
                                .contains(labels.get(at)));
    }

    private static Expectation.Measure withAt(Expectation.Measure measure, Map<String, List<String>> at) {
        return new Expectation.Measure(measure.metric(), measure.scope(), measure.trafficClass(), at, measure.bytes());
    }

    /** The point with the values that a measure names in place of its own. */
    private Optional<Manifest.Entry> moved(Manifest.Entry point, Expectation.Measure to) {
        List<Integer> values = new ArrayList<>(point.values());
        for (int at = 0; at < values.size(); at++) {
            Variable variable = manifest.variables().get(at);
            List<String> labels = to.at().get(variable.name());
            if (labels != null) {
                values.set(at, variable.labels().indexOf(labels.get(0)));
            }
        }
        return study.at(values);
    }

    /** The line names the values of the {@code varying} variables, which tell this point from the others judged. */
    private Line judge(Expectation expected, Manifest.Entry point, List<Integer> varying) {
        String which = varying.stream().map(manifest.assignments(point)::get).collect(Collectors.joining(", "));
        String what = expected.what() + (which.isEmpty() ? "" : " (" + which + ")");
        try {
            Reading reading = read(expected, point);
            boolean plainNumber =
                    expected.unit().equals("ratio") && !Set.of("s", "b/s", "B").contains(reading.unit());
            if (!expected.unit().isEmpty() && !expected.unit().equals(reading.unit()) && !plainNumber) {
                throw new IllegalArgumentException(
                        "its bounds are in " + expected.unit() + " and its value in " + reading.unit());
            }
            boolean holds = expected.bounds().stream().allMatch(bound -> bound.admits(reading.value()));
            Verdict verdict =
                    !expected.differs().isEmpty() && (expected.bounds().isEmpty() || !holds)
                            ? Verdict.DIFFERS
                            : expected.bounds().isEmpty() ? Verdict.REPORTED : holds ? Verdict.PASS : Verdict.FAIL;
            String measured = Figures.of(
                    reading.value(),
                    reading.halfWidth(),
                    reading.unit(),
                    expected.relation() != Expectation.Relation.ALONE);
            return new Line(
                    what,
                    expected.published(),
                    expected.accepted(),
                    measured,
                    verdict,
                    verdict == Verdict.DIFFERS ? expected.differs() : "");
        } catch (IllegalArgumentException e) {
            return new Line(
                    what, expected.published(), expected.accepted(), "-", Verdict.FAIL, what + ": " + e.getMessage());
        }
    }

    private Reading read(Expectation expected, Manifest.Entry point) {
        Reading own = read(expected.measure(), point);
        if (expected.relation() == Expectation.Relation.ALONE) {
            return own;
        }
        Reading other = read(expected.other(), moved(point, expected.other()).orElseThrow());
        if (!own.unit().equals(other.unit())
                || (expected.relation() == Expectation.Relation.RELATIVE_TO && other.value() == 0)) {
            throw new IllegalArgumentException("it cannot be compared with " + Figures.of(other.value(), other.unit()));
        }
        return expected.relation() == Expectation.Relation.MINUS
                ? new Reading(own.value() - other.value(), OptionalDouble.empty(), own.unit())
                : new Reading(own.value() / other.value() - 1, OptionalDouble.empty(), "ratio");
    }

    private Reading read(Expectation.Measure measure, Manifest.Entry point) {
        PointSummary summary = recent.getUnchecked(point);
        if (summary.runs() < point.replications()) {
            throw new IllegalArgumentException(
                    "only " + summary.runs() + " of its " + point.replications() + " runs are stored");
        }
        if (measure.metric().equals(Expectation.REMAINDER_SHARE)) {
            Map<Long, Long> counts = summary.remainders();
            double chosen = measure.bytes().stream()
                    .distinct()
                    .mapToDouble(bytes -> counts.getOrDefault(bytes, 0L))
                    .sum();
            return new Reading(
                    chosen
                            / Math.max(
                                    1,
                                    counts.values().stream()
                                            .mapToDouble(count -> count)
                                            .sum()),
                    OptionalDouble.empty(),
                    "ratio");
        }
        RunResult.Measure found = summary.find(measure.scope(), measure.trafficClass(), measure.metric())
                .orElseThrow(() -> new IllegalArgumentException("the results have no " + measure.metric()
                        + " for scope " + measure.scope() + " and class " + measure.trafficClass()));
        Estimate estimate = Objects.requireNonNull(summary.estimates().get(found));
        return new Reading(
                estimate.mean().orElseThrow(() -> new IllegalArgumentException("no run has a value for it")),
                estimate.ci95(),
                found.unit());
    }
}
