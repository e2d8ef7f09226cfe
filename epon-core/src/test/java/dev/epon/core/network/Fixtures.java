package dev.epon.core.network;

import dev.epon.core.allocation.Algorithm;
import dev.epon.core.frame.FrameSource;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Small networks for the tests of this package. */
final class Fixtures {
    static final Algorithm GATED = olt -> report -> olt.grant(report.onu(), report.bytes());
    static final Algorithm LIMITED = olt -> report ->
            olt.grant(report.onu(), Math.min(report.bytes(), report.onu().guaranteedWindow()));

    private Fixtures() {}

    static NetworkSpec network(Algorithm algorithm, int onus, Supplier<OnuSpec> onu) {
        NetworkSpec network = new NetworkSpec("tested", algorithm);
        Stream.generate(onu).limit(onus).forEach(network::add);
        return network;
    }

    /** Poisson arrivals, with sizes uniform in a range and any of three classes. */
    static FrameSource poisson(SplittableRandom random, double meanGap, int smallest, int largest) {
        double[] time = {0};
        return arrivals -> {
            time[0] -= meanGap * StrictMath.log(1 - random.nextDouble());
            arrivals.add((long) time[0], random.nextInt(smallest, largest + 1), random.nextInt(3));
        };
    }
}
