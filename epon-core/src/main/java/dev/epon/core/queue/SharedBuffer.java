package dev.epon.core.queue;

import dev.epon.core.datapath.Buffer;
import dev.epon.core.frame.Frame;
import dev.epon.core.frame.FrameListener;
import java.util.Objects;

/**
 * Queues that share one buffer, ranked from queue 0 down. A frame that does not fit pushes out the newest frames of
 * lower queues, lowest first, but only if that makes enough room; otherwise it alone is dropped.
 *
 * <p>The buffer counts frame sizes, without preamble and gap. Times are picoseconds and never go back.
 */
public final class SharedBuffer {
    /** The capacity of a buffer that never drops. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** Is told of each frame that is refused or pushed out. */
    @FunctionalInterface
    public interface Drops {
        /** Takes the frame, the time of its birth and the time of the drop. */
        void dropped(long frame, long born, long time);
    }

    private final Buffer buffer;

    /** Creates so many empty queues that together hold at most {@code capacity} bytes. */
    public SharedBuffer(int queues, long capacity, Drops drops) {
        if (queues < 1 || capacity < 0) {
            throw new IllegalArgumentException("no buffer has " + queues + " queues and " + capacity + " B");
        }
        buffer = new Buffer(queues, capacity, new FrameListener() {
            @Override
            public void dropped(long frame, long born, long time) {
                drops.dropped(frame, born, time);
            }
        });
    }

    /** Puts an arriving frame, as {@link Frame} packs it, in a queue, or drops it. */
    public void offer(int queue, long frame, long born, long time) {
        buffer.expect(Frame.size(frame));
        buffer.offer(Objects.checkIndex(queue, queues()), frame, born, time);
    }

    /** Removes the oldest frame of a queue, as it starts to be sent. */
    public void remove(int queue, long time) {
        buffer.remove(buffer.lane(queue), time);
    }

    /** Returns the number of queues. */
    public int queues() {
        return buffer.lanes();
    }

    /** Returns the number of frames in a queue. */
    public int count(int queue) {
        return buffer.lane(queue).count();
    }

    /** Returns the bytes that a queue would take on the wire. */
    public long wireBytes(int queue) {
        return buffer.lane(queue).wireBytes();
    }

    /** Returns the frame at a position of a queue, 0 being the oldest. */
    public long frame(int queue, int position) {
        return buffer.lane(queue).frame(position);
    }

    /** Returns when the frame at a position arrived at its first ONU. */
    public long born(int queue, int position) {
        return buffer.lane(queue).born(position);
    }

    /** Returns when the frame at a position arrived in this buffer. */
    public long arrival(int queue, int position) {
        return buffer.lane(queue).arrival(position);
    }

    /** Returns the bytes in all queues. */
    public long occupied() {
        return buffer.occupied();
    }

    /** Returns the integral of {@link #occupied} from the start until {@code now}, in byte-picoseconds. */
    public double byteTime(long now) {
        return buffer.byteTime(now);
    }
}
