package dev.epon.core.network;

import dev.epon.core.allocation.Gate;
import java.util.Arrays;
import java.util.Objects;

/** The contents of one REPORT. */
final class Requests {
    final int queues;
    final long[] bytes;
    final long[] values = new long[Gate.VALUES];

    long total;
    long sentAt;
    /** The number of queue sets besides the full one. */
    int thresholds;
    /** Their lengths, set by set. */
    long[] within = {};

    Requests(int queues) {
        this.queues = queues;
        this.bytes = new long[queues];
    }

    void useThresholds(int count) {
        thresholds = count;
        if (count > 0 && within.length == 0) {
            within = new long[NetworkSpec.MAX_THRESHOLDS * queues];
        }
    }

    /** Makes this the REPORT of an ONU with nothing to send. */
    void clear(long time) {
        Arrays.fill(bytes, 0);
        Arrays.fill(values, 0);

        total = 0;
        sentAt = time;
        thresholds = 0;
    }

    long bytesUpTo(int queue, long limit) {
        long length = bytesOf(queue);
        for (int set = thresholds - 1; set >= 0 && length > limit; set--) {
            length = within[set * queues + queue];
        }
        return length > limit ? 0 : length;
    }

    long bytesOf(int queue) {
        return bytes[Objects.checkIndex(queue, queues)];
    }
}
