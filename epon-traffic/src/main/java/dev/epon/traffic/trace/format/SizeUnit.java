package dev.epon.traffic.trace.format;

/** The unit of a size column. */
public enum SizeUnit {
    /** Bytes. */
    BYTES,
    /** Bits, which are rounded up to whole bytes. */
    BITS
}
