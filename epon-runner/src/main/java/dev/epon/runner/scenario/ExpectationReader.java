package dev.epon.runner.scenario;

import dev.epon.core.units.Ratio;
import dev.epon.core.units.Size;
import dev.epon.runner.input.Fields;
import dev.epon.runner.input.Node;
import dev.epon.runner.input.Problems;
import dev.epon.runner.input.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads one item of {@code expect}. */
final class ExpectationReader {
    private final Reading reading;
    private final Sweep sweep;
    /** Overrides may have narrowed the sweep, which leaves an expectation without its point but is no error. */
    private final boolean sweepAsWritten;

    private final List<Expectation.Bound> bounds = new ArrayList<>();
    private final List<String> accepted = new ArrayList<>();
    private final Set<String> units = new TreeSet<>();

    ExpectationReader(Reading reading, Sweep sweep, boolean sweepAsWritten) {
        this.reading = reading;
        this.sweep = sweep;
        this.sweepAsWritten = sweepAsWritten;
    }

    Expectation read(Node node) {
        Fields fields = reading.fields(node, "expect", "an expectation", Keys.EXPECTATION);
        fields.require("metric");
        fields.notBoth("relative-to", "minus");
        String published = fields.get("published", text -> text).orElse("");
        fields.get("within", Ratio::parse).ifPresent(tolerance -> within(fields, published, tolerance));
        bound(fields, "min", "at least", true, false);
        bound(fields, "above", "above", true, true);
        bound(fields, "max", "at most", false, false);
        bound(fields, "below", "below", false, true);
        if (units.size() > 1) {
            reading.problems.error(node.place(), "the bounds of an expectation mix the units " + units);
        }
        Expectation.Measure measure = measure(fields, new Expectation.Measure("", "all", "all", Map.of(), List.of()));
        String otherKey = fields.has("minus") ? "minus" : "relative-to";
        Optional<Expectation.Measure> other = fields.node(otherKey)
                .map(given -> measure(reading.fields(given, otherKey, "'" + otherKey + "'", Keys.MEASURE), measure));
        return new Expectation(
                fields.get("what", text -> text).orElse(measure.metric()),
                published,
                String.join(", ", accepted),
                units.stream().findFirst().orElse(""),
                fields.get("differs", text -> text).orElse(""),
                List.copyOf(bounds),
                measure,
                other.isEmpty()
                        ? Expectation.Relation.ALONE
                        : fields.has("minus") ? Expectation.Relation.MINUS : Expectation.Relation.RELATIVE_TO,
                other.orElse(measure));
    }

    private void within(Fields fields, String published, Ratio tolerance) {
        Optional<Magnitude> centre = signed(published);
        if (centre.isEmpty()) {
            fields.refuse("within", "needs a 'published' value that is a number or a quantity");
            return;
        }
        double margin = Math.abs(centre.get().value()) * tolerance.value();
        add(new Magnitude(centre.get().value() - margin, centre.get().unit()), true, false);
        add(new Magnitude(centre.get().value() + margin, centre.get().unit()), false, false);
        accepted.add("within " + tolerance);
    }

    private void bound(Fields fields, String key, String words, boolean isLower, boolean isStrict) {
        fields.get(key, Values.where(text -> text, text -> signed(text).isPresent(), "a number or a quantity"))
                .ifPresent(text -> {
                    add(signed(text).orElseThrow(), isLower, isStrict);
                    accepted.add(words + " " + text);
                });
    }

    private void add(Magnitude limit, boolean isLower, boolean isStrict) {
        bounds.add(new Expectation.Bound(limit.value(), isLower, isStrict));
        if (limit.value() != 0) {
            units.add(limit.unit());
        }
    }

    private static Optional<Magnitude> signed(String text) {
        return text.startsWith("-")
                ? Magnitude.of(text.substring(1)).map(size -> new Magnitude(-size.value(), size.unit()))
                : Magnitude.of(text);
    }

    /** Reads a measure; what it does not say is as in {@code inherited}, but for {@code at}, which only adds. */
    private Expectation.Measure measure(Fields fields, Expectation.Measure inherited) {
        Map<String, List<String>> at = new TreeMap<>();
        fields.node("at").ifPresent(node -> {
            Fields values =
                    new Fields(node, "at", "'at'", sweep.names(), sweepAsWritten ? reading.problems : new Problems());
            values.mapping().keys().stream()
                    .filter(name -> Spelling.find(name, sweep.names()).isEmpty())
                    .forEach(lost -> at.put(lost, List.of()));
            for (Variable variable : sweep.variables) {
                if (values.has(variable.name())) {
                    at.put(
                            variable.name(),
                            values.list(
                                    variable.name(), text -> variable.labels().get(variable.require(text))));
                }
            }
        });
        return new Expectation.Measure(
                fields.get("metric", text -> text.toLowerCase(Locale.ROOT)).orElse(inherited.metric()),
                fields.get("scope", text -> text).orElse(inherited.scope()),
                fields.get("class", text -> text).orElse(inherited.trafficClass()),
                at,
                fields.has("bytes")
                        ? fields.list("bytes", text -> Size.parse(text).bytes())
                        : inherited.bytes());
    }
}
