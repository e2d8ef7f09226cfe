package dev.epon.traffic.trace.input;

/** Why a trace cannot be used, in words for the user. */
public final class TraceException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Takes the cause, to which {@link #at} adds the place. */
    public TraceException(String reason) {
        super(reason);
    }

    /** The fault of a trace that memory cannot hold. */
    public static TraceException beyondTheHeap() {
        return new TraceException("its frames do not fit in the heap; give Java more with -Xmx, or shorten the trace");
    }

    /** The message, which is never null. */
    public String reason() {
        return String.valueOf(getMessage());
    }

    /** The same fault, with the file, line or offset before it. */
    public TraceException at(String place) {
        return new TraceException(place + ": " + reason());
    }
}
