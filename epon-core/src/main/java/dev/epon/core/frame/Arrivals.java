package dev.epon.core.frame;

/** Takes the frames that a {@link FrameSource} generates. */
public interface Arrivals {
    /**
     * Adds a frame of the source's own class.
     *
     * @param time when its last bit arrives, in picoseconds, and not before that of the previous frame
     * @param size its bytes with header and FCS
     */
    void add(long time, int size);

    /** Adds a frame of the given class, 0 being the highest. */
    void add(long time, int size, int trafficClass);

    /** Adds the first {@code count} frames of two arrays, of the source's own class. It is faster than one by one. */
    default void addAll(long[] times, int[] sizes, int count) {
        for (int at = 0; at < count; at++) {
            add(times[at], sizes[at]);
        }
    }
}
