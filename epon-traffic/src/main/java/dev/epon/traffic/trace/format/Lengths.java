package dev.epon.traffic.trace.format;

/** What a recorded length counts. */
public enum Lengths {
    /** An Ethernet frame with its header and FCS. */
    FRAME,
    /** An Ethernet frame without its FCS. */
    NO_FCS,
    /** An IP packet, without the Ethernet header and FCS. */
    IP,
    /** Data alone, to be sent over UDP, IPv4 and Ethernet. */
    PAYLOAD
}
