package dev.epon.traffic.model;

import dev.epon.core.plugin.Seed;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** The generator that the bundled models draw from. */
final class Randomness {
    /** Frames that a model generates at a time. */
    static final int BATCH = 128;

    private Randomness() {}

    static UniformRandomProvider of(Seed seed) {
        return new XoRoShiRo128PlusPlus(seed.child(0).value(), seed.child(1).value());
    }
}
