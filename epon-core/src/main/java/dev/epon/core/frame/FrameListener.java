package dev.epon.core.frame;

/**
 * Is told the fate of frames, which are packed as {@link Frame} describes. Times are picoseconds.
 *
 * <p>Each frame is told once, alone or in a batch. A listener needs only the methods for one frame; those for a batch
 * call them, and are there to be overridden for speed.
 */
public interface FrameListener {
    /** A frame arrives at its first ONU. */
    default void offered(long frame, long time) {}

    /** Several frames arrive at their first ONU. */
    default void offered(FrameBatch batch) {
        for (int at = 0; at < batch.count(); at++) {
            offered(batch.frame(at), batch.born(at));
        }
    }

    /**
     * A frame has started up the top network's fibre, from where nothing can stop it. The two later times may lie ahead
     * of the simulation's clock.
     *
     * @param born when it arrived at its first ONU
     * @param sent when its last bit leaves
     * @param received when its last bit reaches the top OLT
     */
    default void delivered(long frame, long born, long sent, long received) {}

    /** Several frames have started up the top network's fibre. */
    default void delivered(FrameBatch.Delivered batch) {
        for (int at = 0; at < batch.count(); at++) {
            delivered(batch.frame(at), batch.born(at), batch.sent(at), batch.received(at));
        }
    }

    /** A frame is refused by a full buffer, or pushed out of one. */
    default void dropped(long frame, long born, long time) {}
}
