package dev.epon.core.network;

import dev.epon.core.allocation.GrantTable;
import java.util.Objects;

/** Bursts in order of their start. */
final class BurstQueue implements GrantTable {
    private Burst[] bursts = new Burst[4];
    private int head;
    private int size;

    @Override
    public int size() {
        return size;
    }

    @Override
    public Burst get(int position) {
        return bursts[slot(Objects.checkIndex(position, size))];
    }

    /** The first burst, of which there must be one. */
    Burst first() {
        return bursts[head];
    }

    /** The position that a burst with this start takes. It is nearly always the last. */
    int positionFor(long start) {
        int position = size;
        while (position > 0 && bursts[slot(position - 1)].start > start) {
            position--;
        }
        return position;
    }

    void insert(int position, Burst burst) {
        if (size == bursts.length) {
            Burst[] larger = new Burst[2 * size];
            for (int at = 0; at < size; at++) {
                larger[at] = get(at);
            }
            bursts = larger;
            head = 0;
        }
        for (int at = size++; at > position; at--) {
            bursts[slot(at)] = bursts[slot(at - 1)];
        }
        bursts[slot(position)] = burst;
    }

    Burst removeFirst() {
        Burst first = first();
        head = slot(1);
        size--;
        return first;
    }

    private int slot(int position) {
        return (head + position) & (bursts.length - 1);
    }
}
