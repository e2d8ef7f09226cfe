package dev.epon.core.frame;

/** Is shown frames one by one. */
@FunctionalInterface
public interface FrameVisitor {
    /**
     * Sees one frame.
     *
     * @param frame as {@link Frame} packs it
     * @param born when it arrived at its first ONU, in picoseconds
     */
    void visit(long frame, long born);
}
