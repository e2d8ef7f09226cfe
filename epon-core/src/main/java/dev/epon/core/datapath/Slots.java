package dev.epon.core.datapath;

/** The layout of frames in an array: each takes three slots in a row. */
final class Slots {
    /** The slot after the frame itself: when it arrived at its first ONU. */
    static final int BORN = 1;
    /** When it arrives at this ONU; once it has been sent, when its last bit left. */
    static final int TIME = 2;

    static final int STRIDE = 3;

    private static final int SLACK = 32 * STRIDE;
    /** No array shrinks below this, so that only a rare backlog allocates. */
    private static final int KEPT = 2048 * STRIDE;

    private Slots() {}

    /** Whether to move these slots to the front although there is room: that keeps a short queue in the processor's cache. */
    static boolean areLoose(int from, int to) {
        return from > SLACK && from > to - from;
    }

    /**
     * Moves the slots from {@code from} to {@code to} to the front, and returns their array. That is a new one if with
     * {@code spare} more slots the old one would be nearly full, or if a past backlog has left it nearly empty.
     */
    static long[] repack(long[] slots, int from, int to, int spare) {
        int used = to - from;
        long[] target = slots;
        if (used + spare > slots.length - slots.length / 4) {
            if (used > Integer.MAX_VALUE / 2 - spare) {
                throw new OutOfMemoryError("a queue holds " + used / STRIDE + " frames");
            }
            target = new long[used + spare + (used + spare) / 2];
        } else if (slots.length > 2 * KEPT && used + spare < slots.length / 8) {
            target = new long[Math.max(KEPT, 2 * (used + spare))];
        }
        System.arraycopy(slots, from, target, 0, used);
        return target;
    }
}
