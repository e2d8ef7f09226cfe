package dev.epon.core.frame;

/** A stream of frames arriving at one ONU. The engine asks for them ahead of time, so they depend on nothing in it. */
@FunctionalInterface
public interface FrameSource {
    /**
     * Adds the next frames, in order of time. One is enough, a few dozen are faster, and none ends the stream. At most
     * a million may have the same time.
     *
     * @param arrivals where to add them
     */
    void generate(Arrivals arrivals);
}
