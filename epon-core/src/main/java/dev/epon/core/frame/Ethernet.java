package dev.epon.core.frame;

/** Sizes in bytes. A frame's size includes its header and FCS; its wire size adds the preamble and the gap. */
public final class Ethernet {
    /** The preamble and the gap between frames. */
    public static final int OVERHEAD = 20;
    /** The smallest frame. */
    public static final int MIN_FRAME = 64;
    /** The largest standard frame. */
    public static final int MAX_FRAME = 1518;
    /** The largest frame that can be simulated. */
    public static final int MAX_JUMBO_FRAME = 16_000;
    /** The wire size of an MPCP frame, such as a REPORT. */
    public static final int CONTROL_FRAME_WIRE = MIN_FRAME + OVERHEAD;

    private Ethernet() {}
}
