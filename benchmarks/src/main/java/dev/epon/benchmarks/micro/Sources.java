package dev.epon.benchmarks.micro;

import dev.epon.core.frame.FrameSource;
import dev.epon.core.network.Pon;
import dev.epon.core.plugin.PluginInfo;
import dev.epon.core.plugin.Seed;
import dev.epon.core.units.Rate;
import dev.epon.traffic.FrameSizes;
import dev.epon.traffic.Source;
import dev.epon.traffic.TrafficPlugin;
import java.util.Map;

/** Starts traffic as one ONU of the benchmark scenario has it. */
final class Sources {
    private Sources() {}

    static <P extends Record> FrameSource start(TrafficPlugin<P> model, Map<String, Object> values, int onu) {
        Source source = Source.of(
                Rate.parse("50 Mb/s"), FrameSizes.trimodal(), Rate.parse("1 Gb/s"), Pon.DEFAULT_CLASSES, new Seed(onu));
        return model.start(source, PluginInfo.of(model).create(values));
    }
}
