package dev.epon.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.epon.core.frame.Ethernet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameSizesTest {
    private static final int DRAWS = 1_000_000;

    /** Pearson's statistic must lie within five standard deviations of its mean. */
    private static void assertFrequencies(FrameSizes sizes, Map<Integer, Double> odds) {
        SplittableRandom random = new SplittableRandom(1);
        int[] seen = new int[Ethernet.MAX_JUMBO_FRAME + 1];
        for (int draw = 0; draw < DRAWS; draw++) {
            seen[sizes.draw(random.nextLong())]++;
        }
        double pearson = 0;
        double mean = 0;
        for (Map.Entry<Integer, Double> entry : odds.entrySet()) {
            double expected = entry.getValue() * DRAWS;
            pearson += Math.pow(seen[entry.getKey()] - expected, 2) / expected;
            mean += entry.getKey() * entry.getValue();
        }
        assertThat(odds.keySet().stream().mapToInt(size -> seen[size]).sum()).isEqualTo(DRAWS);
        assertThat(pearson).isLessThan(odds.size() + 5 * Math.sqrt(2.0 * odds.size()));
        assertThat(sizes.mean()).isCloseTo(mean, within(1e-7));
        assertThat(sizes.largest()).isEqualTo(Collections.max(odds.keySet()));
    }

    private static Map<Integer, Double> even(int min, int max, double total) {
        Map<Integer, Double> odds = new HashMap<>();
        IntStream.rangeClosed(min, max).forEach(size -> odds.put(size, total / (max - min + 1)));
        return odds;
    }

    @ParameterizedTest
    @CsvSource({"64,64", "16000,16000", "64,66", "64,1518", "64,16000"})
    void uniformSizesAreEquallyFrequent(int min, int max) {
        assertFrequencies(FrameSizes.uniform(min, max), even(min, max, 1));
    }

    @Test
    void trimodalHasItsModesOverAUniformFloor() {
        Map<Integer, Double> odds = even(64, 1518, 0.32);
        Map.of(64, 0.46, 582, 0.05, 594, 0.05, 1518, 0.12).forEach((size, mode) -> odds.merge(size, mode, Double::sum));
        assertFrequencies(FrameSizes.trimodal(), odds);
    }

    @Test
    void weightsAreRelativeAndZeroIsNeverDrawn() {
        assertFrequencies(
                FrameSizes.weighted(Map.of(64, 0.0, 100, 7.0, 500, 2.99, 9000, 0.01, 9001, 0.0)),
                Map.of(100, 0.7, 500, 0.299, 9000, 0.001));
    }

    @Test
    void refusesImpossibleSizesAndWeights() {
        assertThatThrownBy(() -> FrameSizes.fixed(63)).hasMessageContaining("not 63 B");
        assertThatThrownBy(() -> FrameSizes.uniform(64, Integer.MAX_VALUE)).hasMessageContaining("64 to 16000 B");
        assertThatThrownBy(() -> FrameSizes.uniform(200, 100)).hasMessageContaining("above the largest");
        assertThatThrownBy(() -> FrameSizes.weighted(Map.of(64, Double.NaN))).hasMessageContaining("weight NaN");
        assertThatThrownBy(() -> FrameSizes.weighted(Map.of(64, 0.0))).hasMessageContaining("above 0");
    }
}
