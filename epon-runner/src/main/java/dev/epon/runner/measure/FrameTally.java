package dev.epon.runner.measure;

import dev.epon.core.frame.FrameBatch;
import java.util.List;

/** The frames of one class that entered at one ONU, or the sum of several such tallies. */
final class FrameTally {
    /** Shared by the tallies that no scope tells apart. */
    final DelayHistogram delays;

    long offered;
    long offeredBytes;
    long delivered;
    long dropped;
    long queued;
    /** Bytes delivered in the measured time, whenever they arrived. */
    long carriedBytes;

    double delaySum;
    double delaySquares;
    long delayMax;

    FrameTally(DelayHistogram delays) {
        this.delays = delays;
    }

    void deliver(int size, long delay) {
        carriedBytes += size;
        delivered++;
        addDelay(delay);
    }

    private void addDelay(long delay) {
        double picos = (double) delay;
        delaySum += picos;
        delaySquares += picos * picos;
        if (delay > delayMax) {
            delayMax = delay;
        }
        delays.record(picos);
    }

    void offer(FrameBatch batch) {
        offered += batch.count();
        offeredBytes += batch.bytes();
    }

    /** Does as for each frame, faster. Each delay ends {@code fibre} after its frame is sent. */
    void deliver(FrameBatch.Delivered batch, long fibre) {
        for (int at = usualFrom(0, batch, fibre); at < batch.count(); at = usualFrom(at + 1, batch, fibre)) {
            addDelay(batch.sent(at) + fibre - batch.born(at));
        }
        delivered += batch.count();
        carriedBytes += batch.bytes();
    }

    /** Adds delays until one is a new extreme, and returns its position. Without calls, the sums stay in registers. */
    private int usualFrom(int from, FrameBatch.Delivered batch, long fibre) {
        double sum = delaySum;
        double squares = delaySquares;
        int at = from;
        for (int count = batch.count(); at < count; at++) {
            long delay = batch.sent(at) + fibre - batch.born(at);
            double picos = (double) delay;
            if (delay > delayMax || !delays.recordIfCovered(picos)) {
                break;
            }
            sum += picos;
            squares += picos * picos;
        }
        delaySum = sum;
        delaySquares = squares;
        return at;
    }

    static FrameTally sum(List<FrameTally> parts) {
        FrameTally total = new FrameTally(new DelayHistogram());
        for (FrameTally part : parts) {
            total.offered += part.offered;
            total.offeredBytes += part.offeredBytes;
            total.delivered += part.delivered;
            total.dropped += part.dropped;
            total.queued += part.queued;
            total.carriedBytes += part.carriedBytes;
            total.delaySum += part.delaySum;
            total.delaySquares += part.delaySquares;
            total.delayMax = Math.max(total.delayMax, part.delayMax);
        }
        parts.stream().map(part -> part.delays).distinct().forEach(total.delays::add);
        return total;
    }

    /** The nearest-rank percentile in picoseconds, or NaN. */
    double percentile(int perMille) {
        return delivered == 0
                ? Double.NaN
                : Math.min((double) delayMax, delays.ranked((delivered * perMille + 999) / 1000));
    }

    /** The sample standard deviation in picoseconds, or NaN. */
    double deviation() {
        double count = (double) delivered;
        return delivered < 2
                ? Double.NaN
                : Math.sqrt(Math.max(0, delaySquares - delaySum * delaySum / count) / (count - 1));
    }
}
