package dev.epon.benchmarks.micro;

import dev.epon.core.frame.Arrivals;
import dev.epon.core.frame.FrameSource;
import dev.epon.core.units.Rate;
import dev.epon.traffic.TrafficPlugin;
import dev.epon.traffic.model.Poisson;
import dev.epon.traffic.model.SelfSimilar;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The cost of drawing a frame, from 16 sources in turn. */
@State(Scope.Thread)
public class Generator implements Arrivals {
    private static final int SOURCES = 16;
    private static final int FRAMES = 1 << 14;

    /** The traffic model. */
    @Param({"poisson", "self-similar"})
    public String model = "";

    private final FrameSource[] sources = new FrameSource[SOURCES];
    private int turn;
    private long frames;
    private long digest;

    /** Starts the sources anew, so that their clocks cannot run out. */
    @Setup(Level.Iteration)
    public void start() {
        TrafficPlugin<?> plugin = model.equals("poisson") ? new Poisson() : new SelfSimilar();
        Map<String, Object> values =
                model.equals("poisson") ? Map.of() : Map.of("peak-rate", Optional.of(Rate.parse("100 Mb/s")));
        Arrays.setAll(sources, onu -> Sources.start(plugin, values, onu));
    }

    /** Draws frames. What a last batch has too many counts toward the next call. */
    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public long frame() {
        while (frames < FRAMES) {
            sources[turn].generate(this);
            turn = (turn + 1) % SOURCES;
        }
        frames -= FRAMES;
        return digest;
    }

    @Override
    public void add(long time, int size) {
        frames++;
        digest += time + size;
    }

    @Override
    public void add(long time, int size, int trafficClass) {
        add(time, size);
    }
}
