package dev.epon.traffic.trace.recording;

import dev.epon.traffic.trace.input.TraceException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Puts frames in order of time, and those of one time in the order of the file. It packs sorted runs and then merges
 * them, so it needs little more memory than the result.
 */
final class FrameSorter {
    private static final int RUN = 1 << 16;

    private record Entry(long time, int size, int mark) {}

    private record Head(FrameLog.Cursor cursor, int run) {}

    private final List<Entry> pending = new ArrayList<>();
    private final List<FrameLog> runs = new ArrayList<>();
    private final long memoryLimit;

    FrameSorter(long memoryLimit) {
        this.memoryLimit = memoryLimit;
    }

    void add(long time, int size, int mark) {
        pending.add(new Entry(time, size, mark));
        if (pending.size() == RUN) {
            pack();
        }
    }

    private void pack() {
        pending.sort(Comparator.comparingLong(Entry::time));
        if (runs.isEmpty() || pending.get(0).time() < runs.get(runs.size() - 1).latest()) {
            runs.add(new FrameLog());
        }
        FrameLog run = runs.get(runs.size() - 1);
        pending.forEach(entry -> run.add(entry.time(), entry.size(), entry.mark()));
        pending.clear();
        if (runs.stream().mapToLong(FrameLog::memory).sum() > memoryLimit) {
            throw TraceException.beyondTheHeap();
        }
    }

    /** Returns all frames. It is called once, after the last is added. */
    FrameLog sorted() {
        if (!pending.isEmpty()) {
            pack();
        }
        if (runs.size() == 1) {
            return runs.get(0);
        }
        PriorityQueue<Head> heads = new PriorityQueue<>(
                Comparator.<Head>comparingLong(head -> head.cursor().time()).thenComparingInt(Head::run));
        for (FrameLog run : runs) {
            Head head = new Head(run.drain(), heads.size());
            head.cursor().next();
            heads.add(head);
        }
        FrameLog merged = new FrameLog();
        for (Head head = heads.poll(); head != null; head = heads.poll()) {
            merged.add(head.cursor().time(), head.cursor().size(), head.cursor().mark());
            if (head.cursor().next()) {
                heads.add(head);
            }
        }
        return merged;
    }
}
