package dev.epon.core.frame;

/**
 * One or more frames of one origin and class, the oldest first. It is valid only during the call that passes it. The
 * engine implements this interface.
 */
public interface FrameBatch {
    /** Returns the number of frames. */
    int count();

    /** Returns the sum of their sizes. */
    long bytes();

    /** Returns one of the frames, as {@link Frame} packs it. */
    long frame(int position);

    /** Returns when a frame arrived at its first ONU. */
    long born(int position);

    /** A batch that has gone up the top network's fibre. */
    interface Delivered extends FrameBatch {
        /** Returns when a frame's last bit leaves. */
        long sent(int position);

        /** Returns when a frame's last bit reaches the top OLT. */
        long received(int position);
    }
}
