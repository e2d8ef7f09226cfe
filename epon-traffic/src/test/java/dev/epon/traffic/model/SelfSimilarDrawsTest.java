package dev.epon.traffic.model;

import static dev.epon.traffic.Played.source;
import static dev.epon.traffic.Played.start;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epon.core.units.Rate;
import dev.epon.traffic.FrameSizes;
import dev.epon.traffic.Played;
import dev.epon.traffic.Source;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number that is lost or used twice at the edge of a block is too rare for statistics to show, so this compares frames. */
class SelfSimilarDrawsTest {
    private static final int FRAMES = 5000;
    private static final int STREAMS = 4;
    private static final double SHAPE = 1.5;

    private final Pareto pareto = new Pareto(SHAPE);
    private final long[] times = new long[FRAMES];
    private final int[] sizes = new int[FRAMES];

    @ParameterizedTest
    @CsvSource({
        "pareto, 3200, 100 Mb/s, 1518",
        "exponential, 3200, 100 Mb/s, 1518",
        "pareto, 64, 1244.16 Mb/s, 16000",
        "exponential, 64, 1244.16 Mb/s, 16000"
    })
    void blocksGiveTheFramesOfOneDrawAtATime(String pauses, int burst, String peak, int largest) {
        int compared = 0;
        for (int seed = 0; seed < 5; seed++) {
            Source source = source(10e6, FrameSizes.uniform(64, largest), seed);
            if (drawOneAtATime(source, pauses.equals("pareto"), burst, Rate.parse(peak))) {
                String[] settings = {
                    "hurst=0.75", "streams=" + STREAMS, "pauses=" + pauses, "burst=" + burst + " B", "peak-rate=" + peak
                };
                Played played = Played.some(FRAMES, start(new SelfSimilar(), source, settings));
                assertThat(Arrays.copyOf(played.sizes(), FRAMES)).isEqualTo(sizes);
                assertThat(Arrays.copyOf(played.times(), FRAMES)).isEqualTo(times);
                compared++;
            }
        }
        assertThat(compared).isPositive();
    }

    /** Makes the expected frames, unless the source starts with a backlog. */
    private boolean drawOneAtATime(Source source, boolean paretoPauses, double meanBurst, Rate peak) {
        UniformRandomProvider random = Randomness.of(source.seed());
        ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
        double perBurstByte = peak.picosPerByte() * (1 + 20 / source.sizes().mean());
        double busy = perBurstByte / (STREAMS * source.rate().picosPerByte());
        double meanPause = meanBurst * perBurstByte * (1 / busy - 1);
        double least = 1 - 1 / SHAPE;
        DoubleSupplier pause = () ->
                paretoPauses ? meanPause * least * pareto.draw(random.nextLong()) : meanPause * exponential.sample();
        DoubleSupplier residual = () ->
                random.nextDouble() < least ? random.nextDouble() : StrictMath.exp(exponential.sample() / (SHAPE - 1));
        if (1 - random.nextDouble() < busy * STREAMS) {
            return false;
        }
        // As in the tournament, a start's lowest bits name its sub-stream.
        long[] starts = new long[STREAMS];
        for (int stream = 0; stream < STREAMS; stream++) {
            double first = paretoPauses ? meanPause * least * residual.getAsDouble() : pause.getAsDouble();
            starts[stream] = (Clock.later(0, first) & -STREAMS) | stream;
        }
        double credit = 0;
        long now = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            sizes[frame] = source.sizes().draw(random.nextLong());
            while (credit < sizes[frame]) {
                Arrays.sort(starts);
                now = Math.max(now, starts[0]);
                double burst = meanBurst * least * pareto.draw(random.nextLong());
                credit += burst;
                long again = Clock.later(starts[0], burst * perBurstByte + pause.getAsDouble());
                starts[0] = (again & -STREAMS) | (starts[0] % STREAMS);
            }
            credit -= sizes[frame];
            now += peak.timeOf(sizes[frame] + 20);
            times[frame] = now;
        }
        return true;
    }
}
