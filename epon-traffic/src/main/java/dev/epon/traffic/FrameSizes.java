package dev.epon.traffic;

import dev.epon.core.frame.Ethernet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A distribution of frame sizes in bytes, with header and FCS. It is immutable, and a draw takes constant time. */
public final class FrameSizes {
    private static final int SIZE_BITS = 14;
    private static final int SIZE_MASK = (1 << SIZE_BITS) - 1;
    private static final int ODDS_BITS = 35;
    private static final long ODDS_ONE = 1L << ODDS_BITS;

    /** Walker's alias table. Each column packs the odds of its first size, then its first and second size. */
    private final long[] columns;

    private final int largest;
    private final double mean;

    private FrameSizes(SortedMap<Integer, Double> weights) {
        // Not DoubleStream.sum, whose rounding is left to the JDK.
        double total = weights.values().stream().reduce(0.0, Double::sum);
        largest = weights.lastKey();
        mean = weights.entrySet().stream()
                .mapToDouble(entry -> entry.getKey() * (entry.getValue() / total))
                .reduce(0, Double::sum);
        columns = aliasTable(weights, total);
    }

    /** Returns frames of one size. */
    public static FrameSizes fixed(int size) {
        return uniform(size, size);
    }

    /** Returns every size from {@code min} to {@code max} equally often. */
    public static FrameSizes uniform(int min, int max) {
        if (checked(min) > checked(max)) {
            throw new IllegalArgumentException("the smallest size, " + min + " B, is above the largest, " + max + " B");
        }
        return weighted(IntStream.rangeClosed(min, max).boxed().collect(Collectors.toMap(size -> size, size -> 1.0)));
    }

    /**
     * Returns the access-network mix that Kramer et al. use: 46% of 64 B, 5% of 582 B, 5% of 594 B and 12% of 1518 B.
     * They give only these modes; the other 32% are uniform from 64 to 1518 B.
     */
    public static FrameSizes trimodal() {
        Map<Integer, Double> weights = new HashMap<>(Map.of(64, 46.0, 582, 5.0, 594, 5.0, 1518, 12.0));
        for (int size = Ethernet.MIN_FRAME; size <= Ethernet.MAX_FRAME; size++) {
            weights.merge(size, 32.0 / (Ethernet.MAX_FRAME - Ethernet.MIN_FRAME + 1), Double::sum);
        }
        return weighted(weights);
    }

    /** Returns sizes in proportion to their weights, which need not add up to 1. */
    public static FrameSizes weighted(Map<Integer, Double> weightOfSize) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        weightOfSize.forEach((size, weight) -> {
            if (!(weight >= 0 && weight <= 1e100)) {
                throw new IllegalArgumentException("a size cannot have the weight " + weight);
            }
            if (weight > 0) {
                weights.put(checked(size), weight);
            }
        });
        if (weights.isEmpty()) {
            throw new IllegalArgumentException("some size must have a weight above 0");
        }
        return new FrameSizes(weights);
    }

    private static int checked(int size) {
        if (size < Ethernet.MIN_FRAME || size > Ethernet.MAX_JUMBO_FRAME) {
            throw new IllegalArgumentException("a frame has " + Ethernet.MIN_FRAME + " to " + Ethernet.MAX_JUMBO_FRAME
                    + " B with its header and FCS, not " + size + " B");
        }
        return size;
    }

    /** Vose's construction, padded with sizes of no weight to a power of two so that a draw needs no division. */
    private static long[] aliasTable(SortedMap<Integer, Double> weights, double total) {
        int count = Integer.highestOneBit(2 * weights.size() - 1);
        int[] sizes = new int[count];
        double[] height = new double[count];
        Arrays.fill(sizes, weights.firstKey());
        int next = 0;
        for (Map.Entry<Integer, Double> entry : weights.entrySet()) {
            sizes[next] = entry.getKey();
            height[next++] = entry.getValue() / total * count;
        }
        Deque<Integer> low = new ArrayDeque<>();
        Deque<Integer> high = new ArrayDeque<>();
        long[] columns = new long[count];
        for (int column = 0; column < count; column++) {
            (height[column] < 1 ? low : high).push(column);
            columns[column] = pack(1, sizes[column], sizes[column]);
        }
        while (!low.isEmpty() && !high.isEmpty()) {
            int small = low.pop();
            int large = high.pop();
            columns[small] = pack(height[small], sizes[small], sizes[large]);
            height[large] -= 1 - height[small];
            (height[large] < 1 ? low : high).push(large);
        }
        return columns;
    }

    private static long pack(double odds, int first, int second) {
        return Math.round(odds * ODDS_ONE) << (2 * SIZE_BITS) | (long) first << SIZE_BITS | second;
    }

    /** Returns the size that 64 random bits draw. */
    public int draw(long randomBits) {
        long column = columns[(int) (randomBits >>> ODDS_BITS) & (columns.length - 1)];
        // All ones if the first size is drawn. A branch here would be mispredicted half of the time.
        long takeFirst = ((randomBits & (ODDS_ONE - 1)) - (column >>> (2 * SIZE_BITS))) >> 63;
        return (int) (column >>> (takeFirst & SIZE_BITS)) & SIZE_MASK;
    }

    /** Returns the mean size. */
    public double mean() {
        return mean;
    }

    /** Returns the largest size that can be drawn. */
    public int largest() {
        return largest;
    }
}
