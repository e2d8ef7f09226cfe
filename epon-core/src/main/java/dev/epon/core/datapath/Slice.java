package dev.epon.core.datapath;

import static dev.epon.core.datapath.Slots.BORN;
import static dev.epon.core.datapath.Slots.STRIDE;
import static dev.epon.core.datapath.Slots.TIME;

import dev.epon.core.frame.FrameBatch;
import java.util.Objects;

/** Shows a listener frames where they lie. */
final class Slice implements FrameBatch.Delivered {
    private final long oneWay;
    private long[] slots = {};
    private int from;
    private int count;
    private long bytes;

    Slice(long oneWay) {
        this.oneWay = oneWay;
    }

    Slice of(long[] array, int first, int end, long size) {
        bytes = size;
        slots = array;
        from = first;
        count = (end - first) / STRIDE;
        return this;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public long bytes() {
        return bytes;
    }

    @Override
    public long frame(int position) {
        return slots[slot(position)];
    }

    @Override
    public long born(int position) {
        return slots[slot(position) + BORN];
    }

    @Override
    public long sent(int position) {
        return slots[slot(position) + TIME];
    }

    @Override
    public long received(int position) {
        return sent(position) + oneWay;
    }

    private int slot(int position) {
        return from + Objects.checkIndex(position, count) * STRIDE;
    }
}
