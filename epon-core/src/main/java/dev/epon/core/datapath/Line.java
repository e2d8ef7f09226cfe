package dev.epon.core.datapath;

import dev.epon.core.units.Rate;

/** Converts between bytes and picoseconds on one line, as {@link Rate#timeOf} does but without its division. */
public final class Line {
    private final double picosPerByte;
    /** The same if it is a whole number, as at every standard rate; else 0. */
    private final long wholePicosPerByte;

    /** Creates a line of this rate. */
    public Line(Rate rate) {
        picosPerByte = rate.picosPerByte();
        wholePicosPerByte = picosPerByte == Math.rint(picosPerByte) ? (long) picosPerByte : 0;
    }

    /** Returns the time that so many bytes take. */
    public long timeOf(long bytes) {
        return wholePicosPerByte != 0 ? bytes * wholePicosPerByte : (long) ((double) bytes * picosPerByte + 0.5);
    }

    /** Returns the fewest bytes that take at least so long. */
    public long bytesCovering(long picos) {
        long bytes = (long) ((double) picos / picosPerByte);
        while (timeOf(bytes) < picos) {
            bytes++;
        }
        return bytes;
    }
}
