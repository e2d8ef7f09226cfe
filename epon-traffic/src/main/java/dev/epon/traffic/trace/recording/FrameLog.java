package dev.epon.traffic.trace.recording;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Frames in order of time, packed into small blocks. A frame takes about 5 bytes: the nanoseconds since the one before
 * in groups of seven bits, its size, and its mark if it has one.
 */
public final class FrameLog {
    /** The mark of a frame without a DSCP or priority. */
    public static final int UNMARKED = -1;

    private static final int BLOCK_BYTES = 4096;
    private static final int LONGEST_FRAME = 13;
    private static final int HAS_MARK = 0x8000;
    private static final Block RELEASED = new Block(0, ByteBuffer.allocate(0));

    private record Block(long firstTime, ByteBuffer bytes) {}

    private final List<Block> blocks = new ArrayList<>();
    private ByteBuffer open = ByteBuffer.allocate(0);
    private long latest;
    private long count;
    private long instants;

    void add(long time, int size, int mark) {
        instants += count++ == 0 || time != latest ? 1 : 0;
        if (open.remaining() < LONGEST_FRAME) {
            open = ByteBuffer.allocate(BLOCK_BYTES);
            blocks.add(new Block(time, open));
            latest = time;
        }
        long gap = time - latest;
        latest = time;
        for (; gap > 0x7f; gap >>>= 7) {
            open.put((byte) (gap | 0x80));
        }
        open.put((byte) gap).putShort((short) (mark == UNMARKED ? size : size | HAS_MARK));
        if (mark != UNMARKED) {
            open.put((byte) mark);
        }
    }

    /** The number of frames. */
    public long count() {
        return count;
    }

    /** The number of different times. */
    long instants() {
        return instants;
    }

    long latest() {
        return latest;
    }

    long memory() {
        return (long) blocks.size() * BLOCK_BYTES;
    }

    /** A cursor before the first frame. Many can read at once. */
    public Cursor cursor() {
        return new Cursor(false);
    }

    /** A cursor that frees what it has passed, which leaves the log unusable. */
    Cursor drain() {
        return new Cursor(true);
    }

    /** A place in the log, and the frame there. */
    public final class Cursor {
        private final boolean drains;
        private long time;
        private int size;
        private int mark;
        private ByteBuffer bytes = RELEASED.bytes();
        private int nextBlock;
        private int at;

        private Cursor(boolean drains) {
            this.drains = drains;
        }

        /** The frame's time in nanoseconds. */
        public long time() {
            return time;
        }

        /** The frame's bytes with header and FCS. */
        public int size() {
            return size;
        }

        /** The frame's DSCP or priority, or {@link #UNMARKED}. */
        public int mark() {
            return mark;
        }

        /** Moves to the next frame, if there is one. */
        public boolean next() {
            if (at == bytes.position()) {
                if (nextBlock == blocks.size()) {
                    return false;
                }
                Block block = drains ? blocks.set(nextBlock++, RELEASED) : blocks.get(nextBlock++);
                bytes = block.bytes();
                time = block.firstTime();
                at = 0;
            }
            byte group = -1;
            for (int shift = 0; group < 0; shift += 7) {
                group = bytes.get(at++);
                time += (group & 0x7fL) << shift;
            }
            int packed = bytes.getChar(at);
            at += 2;
            size = packed & ~HAS_MARK;
            mark = packed == size ? UNMARKED : bytes.get(at++);
            return true;
        }

        /** Moves to the first frame at or after a time, if there is one. */
        public boolean seek(long target) {
            int low = 0;
            for (int high = blocks.size(); high - low > 1; ) {
                int middle = (low + high) >>> 1;
                if (blocks.get(middle).firstTime() < target) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            nextBlock = low;
            at = bytes.position();
            boolean found = next();
            while (found && time < target) {
                found = next();
            }
            return found;
        }
    }
}
