package dev.epon.runner.scenario;

import dev.epon.core.frame.Ethernet;
import dev.epon.core.units.Rate;
import dev.epon.core.units.Ratio;
import dev.epon.core.units.Size;
import dev.epon.runner.catalog.Installed;
import dev.epon.runner.catalog.Kind;
import dev.epon.runner.catalog.UserCode;
import dev.epon.runner.input.Fields;
import dev.epon.runner.input.Node;
import dev.epon.runner.input.Spelling;
import dev.epon.runner.input.YamlWriter;
import dev.epon.traffic.FrameSizes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads one source of traffic. */
final class SourceReader {
    private static final List<String> NAMED_SIZES = List.of("uniform", "trimodal");

    private final Reading reading;
    private final PluginReader plugins;
    private final boolean wireLoads;

    SourceReader(Reading reading, boolean wireLoads) {
        this.reading = reading;
        this.plugins = new PluginReader(reading);
        this.wireLoads = wireLoads;
    }

    Optional<SourceSettings> read(Node written, int position) {
        Node node = flattened(written);
        Optional<Installed<?>> installed = modelOf(node);
        Fields fields = installed
                .map(model -> plugins.fields(node, "traffic", model, Keys.names(Keys.SOURCE)))
                .orElseGet(() -> new Fields(node, "traffic", "a source", keysOfAnyModel(), reading.problems));
        fields.require("model");
        fields.get("model", name -> reading.catalog.get(Kind.TRAFFIC, name));
        fields.notBoth("rate", "share");
        String lowest = Spelling.find("BE", reading.classes).orElse(reading.classes.get(reading.classes.size() - 1));
        int trafficClass =
                reading.classes.indexOf(fields.get("class", reading.className()).orElse(lowest));
        Optional<Rate> rate = fields.get("rate", Rate::parse);
        Optional<Ratio> share = fields.get("share", Values.share());
        Optional<Rate> above = fields.get("if-load-above", Rate::parse);
        Optional<Rate> upTo = fields.get("if-load-up-to", Rate::parse);
        Optional<FrameSizes> given = fields.node("size").flatMap(size -> sizes(fields, size));
        Optional<Choice<?>> model = installed.flatMap(found -> plugins.configure(found, fields));
        if (model.isEmpty()) {
            return Optional.empty();
        }
        try {
            Optional<FrameSizes> own = model.get().ownSizes();
            if (own.isEmpty()) {
                fields.require("size");
            } else if (fields.has("size")) {
                fields.refuse("size", "the model '" + model.get().name() + "' has sizes of its own");
            }
            if (own.isEmpty() && given.isEmpty()) {
                return Optional.empty();
            }
            FrameSizes sizes = own.or(() -> given).orElseThrow();
            Optional<Rate> fixed = model.get().ownRate(sizes);
            if (fixed.isPresent() && (fields.has("rate") || fields.has("share"))) {
                fields.refuse(
                        fields.has("rate") ? "rate" : "share",
                        "this source's parameters, such as a period, already fix its rate at " + fixed.get());
            }
            double toFrameBytes = wireLoads ? sizes.mean() / (sizes.mean() + Ethernet.OVERHEAD) : 1;
            fixed = fixed.or(() -> rate.map(counted -> new Rate(counted.bitsPerSecond() * toFrameBytes)));
            return Optional.of(new SourceSettings(
                    fields.mapping(),
                    position,
                    trafficClass,
                    model.get(),
                    sizes,
                    fixed,
                    model.get().defaultRate(),
                    share,
                    above,
                    upTo));
        } catch (IllegalArgumentException e) {
            fields.refuse("model", Objects.requireNonNullElse(e.getMessage(), e.toString()));
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            fields.refuse("model", "'" + model.get().name() + "' " + UserCode.threw(e));
        }
        return Optional.empty();
    }

    /** A model may be written like any plugin, as a mapping with its name and parameters. */
    private static Node flattened(Node node) {
        if (!(node instanceof Node.Mapping source)
                || !(source.get("model").orElse(null) instanceof Node.Mapping model)
                || model.get("name").isEmpty()
                || model.keys().stream().anyMatch(key -> source.entry(key).isPresent())) {
            return node;
        }
        List<Node.Entry> entries = new ArrayList<>(source.without("model").entries());
        entries.add(new Node.Entry(model.place(), "model", model.get("name").get()));
        entries.addAll(model.without("name").entries());
        return new Node.Mapping(source.place(), entries);
    }

    private Optional<Installed<?>> modelOf(Node node) {
        return node instanceof Node.Mapping source && source.get("model").orElse(source) instanceof Node.Scalar name
                ? reading.catalog.all(Kind.TRAFFIC).stream()
                        .filter(model -> model.name().equalsIgnoreCase(name.text()))
                        .findFirst()
                : Optional.empty();
    }

    private Set<String> keysOfAnyModel() {
        Set<String> keys = new LinkedHashSet<>(Keys.names(Keys.SOURCE));
        reading.catalog
                .all(Kind.TRAFFIC)
                .forEach(model -> model.info().parameters().forEach(parameter -> keys.add(parameter.name())));
        return keys;
    }

    private Optional<FrameSizes> sizes(Fields source, Node node) {
        String text = YamlWriter.flow(node);
        Optional<FrameSizes> sizes = Optional.ofNullable(reading.sizes.get(text));
        try {
            sizes = sizes.or(() -> node instanceof Node.Mapping mapping
                    ? table(source, mapping)
                    : source.value(node, "size", SourceReader::named));
        } catch (IllegalArgumentException e) {
            source.refuse("size", Objects.requireNonNull(e.getMessage()));
        }
        sizes.ifPresent(table -> reading.sizes.put(text, table));
        return sizes;
    }

    private static FrameSizes named(String text) {
        if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
            return FrameSizes.fixed(bytes(text));
        }
        return Spelling.oneOf("size distribution", NAMED_SIZES).apply(text).equals("uniform")
                ? FrameSizes.uniform(Ethernet.MIN_FRAME, Ethernet.MAX_FRAME)
                : FrameSizes.trimodal();
    }

    private Optional<FrameSizes> table(Fields source, Node.Mapping mapping) {
        if (mapping.keys().stream().anyMatch(key -> key.matches("\\p{L}.*"))) {
            Fields range = new Fields(mapping, "size", "a range of sizes", List.of("min", "max"), reading.problems);
            range.require("min", "max");
            Optional<Integer> min = range.get("min", SourceReader::bytes);
            Optional<Integer> max = range.get("max", SourceReader::bytes);
            return min.flatMap(least -> max.map(most -> FrameSizes.uniform(least, most)));
        }
        Map<Integer, Double> weights = new TreeMap<>();
        boolean complete = true;
        for (Node.Entry entry : mapping.entries()) {
            Optional<Integer> size =
                    source.value(new Node.Scalar(entry.place(), entry.key(), false), "size", SourceReader::bytes);
            Optional<Ratio> weight = source.value(entry.value(), "size", Ratio::parse);
            size.ifPresent(bytes -> weight.ifPresent(ratio -> weights.merge(bytes, ratio.value(), Double::sum)));
            complete &= size.isPresent() && weight.isPresent();
        }
        return complete ? Optional.of(FrameSizes.weighted(weights)) : Optional.empty();
    }

    private static int bytes(String text) {
        return (int) Values.where(
                        Size::parse,
                        size -> size.bytes() >= Ethernet.MIN_FRAME && size.bytes() <= Ethernet.MAX_JUMBO_FRAME,
                        "from " + Ethernet.MIN_FRAME + " B to " + Ethernet.MAX_JUMBO_FRAME
                                + " B: a frame's size includes its header and FCS")
                .apply(text)
                .bytes();
    }
}
