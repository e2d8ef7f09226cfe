package dev.epon.runner.scenario;

import dev.epon.core.frame.Frame;
import dev.epon.core.network.MpcpMode;
import dev.epon.core.network.Pon;
import dev.epon.core.units.Numbers;
import dev.epon.core.units.Rate;
import dev.epon.core.units.Ratio;
import dev.epon.core.units.Time;
import dev.epon.runner.input.Fields;
import dev.epon.runner.input.Node;
import dev.epon.runner.input.Problems;
import java.util.List;
import java.util.Locale;

/** Reads the settings of one point, whose variables have been replaced. */
final class SettingsReader {
    private SettingsReader() {}

    static Settings read(Node.Mapping tree, Reading reading) {
        Fields fields = reading.fields(tree, "scenario", "a scenario", Keys.SCENARIO);
        fields.require("duration", "network");
        reading.classes = classes(fields);
        reading.mpcp = MpcpMode.valueOf(Keys.word(fields, Keys.SCENARIO, "mpcp").toUpperCase(Locale.ROOT));
        boolean wireLoads = Keys.word(fields, Keys.SCENARIO, "load-counts").equals("wire");
        NetworkSettings network = fields.node("network")
                .map(node -> new NetworkReader(reading, wireLoads).read(node, 1))
                .orElseGet(() -> new NetworkReader(new Reading(reading.catalog, reading.folder, new Problems()), false)
                        .read(new Node.Mapping(tree.place(), List.of()), 1));
        if (network.onuCount() > Limits.ONUS) {
            fields.refuse(
                    "network",
                    Magnitude.plain(network.onuCount()) + " ONUs over all levels are beyond the limit of "
                            + Limits.ONUS);
        }
        Time duration = fields.get("duration", Values.positiveTime()).orElse(new Time(1));
        Time warmup = fields.get("warmup", Time::parse).orElse(new Time(0));
        if (duration.picos() + warmup.picos() > Time.MAX) {
            fields.refuse("duration", "with the warm-up, it is beyond the limit of " + new Time(Time.MAX));
        }
        return new Settings(
                tree,
                duration,
                warmup,
                fields.get("seed", Numbers::parseWhole).orElse(1L),
                fields.get("replications", Values.whole(1, Limits.RUNS)).orElse(1),
                fields.get("load", text -> totalLoad(text, network.lineRate())),
                wireLoads,
                Keys.word(fields, Keys.SCENARIO, "delay-until").equals("sent"),
                reading.mpcp,
                fields.get("per-onu", Values.truth()).orElse(false),
                reading.classes,
                network);
    }

    private static List<String> classes(Fields fields) {
        List<String> names = fields.list(
                "classes",
                Values.where(
                        Values.name(),
                        name -> !name.equalsIgnoreCase("all"),
                        "another name: results use 'all' for all classes"));
        long distinct = names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .count();
        if (fields.has("classes")
                && (distinct < names.size() || fields.items("classes").isEmpty() || distinct > Frame.MAX_CLASSES)) {
            fields.refuse("classes", "give 1 to " + Frame.MAX_CLASSES + " different names, not " + names);
            return Pon.DEFAULT_CLASSES;
        }
        return names.isEmpty() ? Pon.DEFAULT_CLASSES : names;
    }

    private static Rate totalLoad(String text, Rate lineRate) {
        if (!text.matches("[-+0-9.,_eE\\h]*%?")) {
            return Rate.parse(text);
        }
        double ratio = Ratio.parse(text).value();
        if (ratio > 10 && !text.endsWith("%")) {
            throw new IllegalArgumentException("'" + text + "' would be " + text + " times the line rate; write " + text
                    + "% or " + text + " Mb/s if you mean one of those");
        }
        return new Rate(ratio * lineRate.bitsPerSecond());
    }
}
