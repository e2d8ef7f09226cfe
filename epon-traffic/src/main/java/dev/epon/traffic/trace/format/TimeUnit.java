package dev.epon.traffic.trace.format;

/** The unit of a time column. */
public enum TimeUnit {
    /** Seconds. */
    S,
    /** Milliseconds. */
    MS,
    /** Microseconds. */
    US,
    /** Nanoseconds. */
    NS
}
