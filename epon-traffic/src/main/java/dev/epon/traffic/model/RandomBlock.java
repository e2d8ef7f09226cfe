package dev.epon.traffic.model;

import dev.epon.traffic.FrameSizes;
import dev.epon.traffic.Source;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A source's random numbers, drawn a block at a time, each with the frame size that it would give. One plain loop does
 * that much faster than a model can between branches that a processor fails to predict. The model reads the arrays
 * itself, and may overwrite what it has used.
 */
final class RandomBlock implements UniformRandomProvider {
    static final int SIZE = 384;

    final long[] bits = new long[SIZE];
    final int[] sizes = new int[SIZE];
    /** The first number that is not used. */
    int next = SIZE;

    private final UniformRandomProvider random;
    private final FrameSizes distribution;

    RandomBlock(Source source) {
        random = Randomness.of(source.seed());
        distribution = source.sizes();
    }

    /** Moves the unused numbers to the front, and fills the block behind them. */
    void fill() {
        int unused = SIZE - next;
        for (int at = 0; at < unused; at++) {
            bits[at] = bits[next + at];
            sizes[at] = sizes[next + at];
        }
        for (int at = unused; at < SIZE; at++) {
            long drawn = random.nextLong();
            bits[at] = drawn;
            sizes[at] = distribution.draw(drawn);
        }
        next = 0;
    }

    /** Takes the next number, from beyond the block if that is used up. */
    @Override
    public long nextLong() {
        return next < SIZE ? bits[next++] : random.nextLong();
    }
}
