package dev.epon.traffic.trace.format;

/** What decides a frame's class. */
public enum ClassFrom {
    /** Every frame has the source's class. */
    SOURCE,
    /** The DSCP of its IP header. */
    DSCP,
    /** The priority in its outer VLAN tag. */
    VLAN
}
