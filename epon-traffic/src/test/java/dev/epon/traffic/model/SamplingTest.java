package dev.epon.traffic.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
    @ParameterizedTest
    @ValueSource(doubles = {1.02, 1.4, 2})
    void paretoAgreesWithThePowerFunction(double shape) {
        Pareto pareto = new Pareto(shape);
        SplittableRandom random = new SplittableRandom(1);
        LongStream everyOctave = LongStream.range(0, 50_000).map(i -> random.nextLong() >>> (i % 64));
        double worst = LongStream.concat(LongStream.of(0, -1), everyOctave)
                .mapToDouble(bits ->
                        pareto.draw(bits) / StrictMath.pow((double) ((bits >>> 11) + 1) / 0x1p53, -1 / shape))
                .map(ratio -> Math.abs(ratio - 1))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(1e-13);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 100, 128, 129})
    void tournamentYieldsTimesInSortedOrder(int streams) {
        SplittableRandom random = new SplittableRandom(streams);
        // Multiples of 256 leave the bits that hold the leaf free.
        long[] times = random.longs(streams, 0, 1000).map(time -> time << 8).toArray();
        Tournament tournament = new Tournament(times);
        for (int step = 0; step < 5000; step++) {
            Arrays.sort(times);
            assertThat(tournament.earliest() >> 8).isEqualTo(times[0] >> 8);
            times[0] = random.nextInt(200) == 0 ? Clock.END : Clock.later(times[0], random.nextInt(1000) << 8);
            assertThat(tournament.replaceEarliest(times[0])).isEqualTo(tournament.earliest());
        }
    }
}
