package dev.epon.core.frame;

/** Packs what the simulator knows of a data frame into one {@code long}. */
public final class Frame {
    /** The most traffic classes. */
    public static final int MAX_CLASSES = 8;
    /** The most ONUs in a simulation, over all its levels. */
    public static final int MAX_ORIGINS = 1 << 15;

    private static final int CLASS_SHIFT = 14;
    private static final int ORIGIN_SHIFT = 17;

    private Frame() {}

    /**
     * Returns a frame.
     *
     * @param size bytes with header and FCS
     * @param trafficClass 0 for the highest class
     * @param origin the id of the ONU where the frame enters the network
     * @param tag any number, by which its sender knows it again
     */
    public static long of(int size, int trafficClass, int origin, int tag) {
        if (size < Ethernet.MIN_FRAME || size > Ethernet.MAX_JUMBO_FRAME) {
            throw new IllegalArgumentException("a frame of " + size + " B is outside " + Ethernet.MIN_FRAME + " to "
                    + Ethernet.MAX_JUMBO_FRAME + " B");
        }
        if (trafficClass < 0 || trafficClass >= MAX_CLASSES || origin < 0 || origin >= MAX_ORIGINS) {
            throw new IllegalArgumentException("no frame can have class " + trafficClass + " and origin " + origin);
        }
        return size | (long) trafficClass << CLASS_SHIFT | (long) origin << ORIGIN_SHIFT | (long) tag << Integer.SIZE;
    }

    /** Returns a frame's bytes with header and FCS. */
    public static int size(long frame) {
        return (int) frame & ((1 << CLASS_SHIFT) - 1);
    }

    /** Returns a frame's bytes with preamble and gap. */
    public static int wireSize(long frame) {
        return size(frame) + Ethernet.OVERHEAD;
    }

    /** Returns a frame's class, 0 being the highest. */
    public static int trafficClass(long frame) {
        return ((int) frame >>> CLASS_SHIFT) & (MAX_CLASSES - 1);
    }

    /** Returns the id of the ONU where a frame entered the network. */
    public static int origin(long frame) {
        return (int) frame >>> ORIGIN_SHIFT;
    }

    /** Returns the number that a frame's sender gave it. */
    public static int tag(long frame) {
        return (int) (frame >>> Integer.SIZE);
    }
}
