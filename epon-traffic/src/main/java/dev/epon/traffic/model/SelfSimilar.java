package dev.epon.traffic.model;

import dev.epon.core.frame.Arrivals;
import dev.epon.core.frame.Ethernet;
import dev.epon.core.frame.FrameSource;
import dev.epon.core.plugin.Parameter;
import dev.epon.core.plugin.Plugin;
import dev.epon.core.units.Rate;
import dev.epon.core.units.Size;
import dev.epon.core.units.Time;
import dev.epon.traffic.Source;
import dev.epon.traffic.TrafficPlugin;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Long-range dependent traffic from many ON/OFF sub-streams with Pareto bursts, as in Kramer et al., "Supporting
 * differentiated classes of service in Ethernet passive optical networks". Bursts add, in order of their start, to one
 * credit of bytes, and frames leave back to back at the peak rate while the credit covers them.
 *
 * <p>Each sub-stream starts in its steady state. Starting them all on a fresh pause would bias the load upward, and
 * starting without the bytes that earlier bursts have yet to send would bias it downward.
 */
@Plugin(name = "self-similar", summary = "Long-range dependent: ON/OFF sub-streams with Pareto bursts")
public final class SelfSimilar implements TrafficPlugin<SelfSimilar.Parameters> {
    /** The law of the pauses between a sub-stream's bursts. */
    public enum Pauses {
        /** Pareto, with the shape of the bursts. */
        PARETO,
        /** Exponential. */
        EXPONENTIAL
    }

    /**
     * The parameters.
     *
     * @param hurst the Hurst parameter H, which gives the Pareto shape 3 - 2H
     * @param streams the number of sub-streams
     * @param burst the mean burst
     * @param pauses the law of the pauses
     * @param peakRate the rate of the user's link, if it is not the line rate
     */
    public record Parameters(
            @Parameter(
                    help = "Hurst parameter; the Pareto shape is 3 - 2H",
                    byDefault = "0.8",
                    min = "0.5",
                    max = "0.99")
            double hurst,

            @Parameter(help = "Number of ON/OFF sub-streams", byDefault = "128", min = "1", max = "65536")
            int streams,

            @Parameter(help = "Mean burst", byDefault = "3200 B", min = "64 B")
            Size burst,

            @Parameter(help = "Law of the pauses between bursts", byDefault = "pareto")
            Pauses pauses,

            @Parameter(
                    help = "Rate of frames sent back to back; the line rate if not given",
                    min = "1 kb/s",
                    max = "1000 Gb/s")
            Optional<Rate> peakRate) {}

    /** Tables that all sources of one shape share, so that they stay in the processor's cache. */
    private final Map<Double, Pareto> paretoOfShape = new ConcurrentHashMap<>();

    @Override
    public List<String> check(Source source, Parameters parameters) {
        Rate peak = parameters.peakRate().orElse(source.lineRate());
        double mean = source.sizes().mean();
        Rate onWire = new Rate(source.rate().bitsPerSecond() * (mean + Ethernet.OVERHEAD) / mean);
        return onWire.bitsPerSecond() <= peak.bitsPerSecond() * (1 + 1e-9)
                ? List.of()
                : List.of("cannot offer " + source.rate() + ", which is " + onWire
                        + " with preamble and gap, through a peak-rate of " + peak + "; raise peak-rate");
    }

    @Override
    public FrameSource start(Source source, Parameters parameters) {
        List<String> problems = check(source, parameters);
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException(problems.get(0));
        }
        double shape = 3 - 2 * parameters.hurst();
        return new Streams(source, parameters, shape, paretoOfShape.computeIfAbsent(shape, Pareto::new));
    }

    private static final class Streams implements FrameSource {
        private final RandomBlock random;
        private final ZigguratSampler.Exponential exponential;

        private final Pareto pareto;
        private final double shape;
        private final boolean paretoPauses;
        private final double picosPerByte;
        /** The same if it is a whole number, which is faster; else 0. */
        private final long wholePicosPerByte;

        private final double picosPerBurstByte;
        private final double minBurst;
        private final double meanPause;
        private final double minPause;
        private final Tournament starts;
        /** When the sub-stream of the latest burst starts its next. It is booked only then, so that nothing waits for it. */
        private long again;

        private long credit;
        private double creditFraction;
        private long time;
        private int nextSize;

        Streams(Source source, Parameters parameters, double shape, Pareto pareto) {
            this.random = new RandomBlock(source);
            this.exponential = ZigguratSampler.Exponential.of(random);

            this.pareto = pareto;
            this.shape = shape;
            this.paretoPauses = parameters.pauses() == Pauses.PARETO;
            this.picosPerByte = parameters.peakRate().orElse(source.lineRate()).picosPerByte();
            this.wholePicosPerByte = picosPerByte == Math.rint(picosPerByte) ? (long) picosPerByte : 0;
            this.picosPerBurstByte =
                    picosPerByte * (1 + Ethernet.OVERHEAD / source.sizes().mean());
            double meanBurst = (double) parameters.burst().bytes();
            int streams = parameters.streams();
            double busyPerStream = picosPerBurstByte / (streams * source.rate().picosPerByte());
            this.minBurst = meanBurst * (1 - 1 / shape);
            this.meanPause = meanBurst * picosPerBurstByte * Math.max(0, 1 / busyPerStream - 1);
            this.minPause = meanPause * (1 - 1 / shape);
            this.starts = new Tournament(steadyState(streams, Math.min(busyPerStream, 1)));
            this.again = starts.earliest();
            this.nextSize = source.sizes().draw(random.nextLong());
        }

        /**
         * Credits the link's backlog and returns when each sub-stream next starts a burst. The backlog is a geometric
         * number of residual bursts (Pollaczek-Khinchine), which include those still in progress.
         */
        private long[] steadyState(int streams, double busy) {
            double quantile = 1 - random.nextDouble();
            int waiting = 0;
            for (double odds = busy * streams; quantile < odds; odds *= busy * (streams - 1)) {
                waiting++;
            }
            int inProgress = binomial(streams, busy, quantile);
            for (int burst = inProgress; burst < waiting; burst++) {
                credit = withBurst(credit, minBurst * residualPareto());
            }
            long[] first = new long[streams];
            for (int stream = 0; stream < streams; stream++) {
                if (stream < inProgress) {
                    double rest = minBurst * residualPareto();
                    credit = withBurst(credit, rest);
                    first[stream] = Clock.later(0, rest * picosPerBurstByte + pause());
                } else {
                    first[stream] = Clock.later(0, paretoPauses ? minPause * residualPareto() : pause());
                }
            }
            return first;
        }

        /** The greatest number of successes whose odds of being reached are above {@code quantile}. */
        private static int binomial(int trials, double success, double quantile) {
            int count = 0;
            double exactly = StrictMath.pow(1 - success, trials);
            for (double more = 1 - exactly; count < trials && quantile < more; more -= exactly) {
                exactly *= (trials - count) * success / ((count + 1) * (1 - success));
                count++;
            }
            return count;
        }

        /** The residual life of the Pareto law: uniform below its minimum, and a shape lower by one above. */
        private double residualPareto() {
            return random.nextDouble() < 1 - 1 / shape
                    ? random.nextDouble()
                    : StrictMath.exp(exponential.sample() / (shape - 1));
        }

        private double pause() {
            return paretoPauses ? minPause * pareto.draw(random.nextLong()) : meanPause * exponential.sample();
        }

        @Override
        public void generate(Arrivals arrivals) {
            int frames = 0;
            while (frames == 0 && time <= Time.MAX) {
                random.fill();
                frames = spend();
            }
            arrivals.addAll(random.bits, random.sizes, frames);
        }

        /** Turns a block of numbers into bursts and frames. It returns how many frames, whose times and sizes replace the first numbers. */
        private int spend() {
            long[] bits = random.bits;
            int[] sizes = random.sizes;
            int at = 0;
            long now = time;
            long left = credit;
            int size = nextSize;
            int frames = 0;
            // A burst takes two numbers.
            while (at < RandomBlock.SIZE - 1) {
                if (left >= size) {
                    left -= size;
                    now += timeOf(size + Ethernet.OVERHEAD);
                    int following = sizes[at++];
                    bits[frames] = now;
                    sizes[frames++] = size;
                    size = following;
                } else {
                    // The credit comes first, because the next branch waits for it.
                    double burst = minBurst * pareto.draw(bits[at++]);
                    left = withBurst(left, burst);
                    long start = starts.replaceEarliest(again);
                    double pause;
                    if (paretoPauses) {
                        pause = minPause * pareto.draw(bits[at++]);
                    } else {
                        random.next = at;
                        pause = pause();
                        at = random.next;
                    }
                    again = Clock.later(start, burst * picosPerBurstByte + pause);
                    // The later of the two, without a branch that a processor could not predict.
                    now -= (now - start) & ((now - start) >> 63);
                }
            }
            time = now;
            credit = left;
            nextSize = size;
            random.next = at;
            return frames;
        }

        /** Adds a burst to a credit, and returns its whole bytes. */
        private long withBurst(long bytes, double burst) {
            double total = (double) bytes + creditFraction + burst;
            long whole = (long) total;
            creditFraction = total - (double) whole;
            return whole;
        }

        private long timeOf(int bytes) {
            return wholePicosPerByte != 0 ? bytes * wholePicosPerByte : (long) (bytes * picosPerByte + 0.5);
        }
    }
}
