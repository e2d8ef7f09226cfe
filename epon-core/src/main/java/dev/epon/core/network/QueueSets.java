package dev.epon.core.network;

import dev.epon.core.datapath.Buffer;
import dev.epon.core.datapath.Lane;
import dev.epon.core.frame.Frame;
import dev.epon.core.mpcp.MpcpMessage;
import dev.epon.core.mpcp.TimeQuantum;
import dev.epon.core.units.Rate;
import dev.epon.core.units.Size;
import dev.epon.core.units.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a REPORT's 40 bytes can say: lengths in 16 bits of quanta, in full and up to each threshold that has room. */
final class QueueSets {
    private static final double QUANTA_PER_BYTE_AT_ONE_BIT = (double) (Byte.SIZE * Time.SECOND / TimeQuantum.PICOS);

    private final double bitsPerSecond;
    private final long[] thresholds;

    QueueSets(Rate line, List<Size> thresholds) {
        this.bitsPerSecond = line.bitsPerSecond();
        // A threshold is whole quanta, so that a length within it stays there when it is rounded up.
        this.thresholds = thresholds.stream()
                .mapToLong(size -> bytesOf(Math.min(TimeQuantum.MAX_LENGTH, (long) exactQuanta(size.bytes()))))
                .toArray();
    }

    /** The field for so many wire bytes: rounded up, and saturated. */
    int quantaOf(long bytes) {
        return (int) Math.min(TimeQuantum.MAX_LENGTH, Math.ceil(exactQuanta(bytes)));
    }

    private double exactQuanta(long bytes) {
        return (double) bytes * QUANTA_PER_BYTE_AT_ONE_BIT / bitsPerSecond;
    }

    private long bytesOf(long quanta) {
        return (long) ((double) quanta * bitsPerSecond / QUANTA_PER_BYTE_AT_ONE_BIT);
    }

    void encode(Requests requests, Buffer buffer) {
        // Each eight queues need a bitmap, and the body starts with the number of sets.
        int bitmaps = (requests.queues - 1) / MpcpMessage.QueueSet.MAX_QUEUES + 1;
        int sets = (MpcpMessage.BODY_LENGTH - 1) / (bitmaps + Short.BYTES * requests.queues);
        requests.useThresholds(Math.min(thresholds.length, sets - 1));
        requests.total = 0;
        for (int queue = 0; queue < requests.queues; queue++) {
            Lane lane = buffer.lane(queue);
            long within = 0;
            int frames = 0;
            for (int set = 0; set < requests.thresholds; set++) {
                long limit = Math.min(thresholds[set], requests.bytes[queue]);
                while (frames < lane.count() && within + Frame.wireSize(lane.frame(frames)) <= limit) {
                    within += Frame.wireSize(lane.frame(frames++));
                }
                requests.within[set * requests.queues + queue] = bytesOf(quantaOf(within));
            }
            requests.bytes[queue] = bytesOf(quantaOf(requests.bytes[queue]));
            requests.total += requests.bytes[queue];
        }
    }

    /** The message for encoded requests: the thresholds' sets, then the full one. Queues 8 to 15 take a set more. */
    MpcpMessage.Report message(Requests requests) {
        List<MpcpMessage.QueueSet> sets = new ArrayList<>();
        for (int set = 0; set <= requests.thresholds; set++) {
            Map<Integer, Integer> lengths = new TreeMap<>();
            for (int queue = 0; queue < requests.queues; queue++) {
                long bytes = set < requests.thresholds
                        ? requests.within[set * requests.queues + queue]
                        : requests.bytes[queue];
                lengths.put(lengths.size(), quantaOf(bytes));
                if (lengths.size() == MpcpMessage.QueueSet.MAX_QUEUES || queue == requests.queues - 1) {
                    sets.add(new MpcpMessage.QueueSet(lengths));
                    lengths.clear();
                }
            }
        }
        return new MpcpMessage.Report(sets);
    }
}
