package dev.epon.runner.store;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of one run.
 *
 * @param key the digest of its point's settings and code
 * @param settings those settings, for a reader who has only this file
 * @param remainders how many windows of the top network left so many bytes unused
 * @param delays for each class, how many frames had a delay up to so many picoseconds and above the bound before
 * @param timeline the top network's first bursts after the warm-up; in the first replication only
 */
public record RunResult(
        int format,
        String key,
        int replication,
        String settings,
        List<Value> values,
        List<Note> notes,
        SortedMap<Long, Long> remainders,
        Map<String, SortedMap<Long, Long>> delays,
        Timeline timeline) {
    /** What a value measures. */
    public record Measure(String scope, String trafficClass, String metric, String unit) {
        // Written out because it keys every table, and the JVM is slow to generate these for a record.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Measure that
                    && metric.equals(that.metric)
                    && scope.equals(that.scope)
                    && trafficClass.equals(that.trafficClass)
                    && unit.equals(that.unit);
        }

        @Override
        public int hashCode() {
            return Objects.hash(scope, trafficClass, metric, unit);
        }
    }

    /** A measurement in base units; null where there is none, as for the delay of no frames. */
    public record Value(Measure of, @Nullable Double value) {}

    /** A reason to read the run's numbers with care. Notes of one kind and subject are counted over replications. */
    public record Note(String kind, String subject, String text) {}

    /** The channel, and the bursts on it in order of time. Times are picoseconds at the OLT. */
    public record Timeline(double bitsPerSecond, long guard, List<Burst> bursts) {}

    /**
     * One burst.
     *
     * @param gateSent when its GATE left
     * @param unused the bytes of its window that stayed empty
     * @param requested what its REPORT asked for; null if it has none. The REPORT fills what the window leaves of it
     */
    public record Burst(
            String onu,
            long oneWay,
            long gateSent,
            long start,
            long windowStart,
            long windowEnd,
            long end,
            long window,
            long unused,
            @Nullable Long requested) {}
}
