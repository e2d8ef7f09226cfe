package dev.epon.core.datapath;

import dev.epon.core.frame.Frame;
import java.util.stream.IntStream;

/** An ONU's transmitter toward the next ONU of the ring: store and forward, by priority, never pre-empting a frame. */
final class RingPort {
    private final Buffer buffer;
    private final Lane[] lanes;
    private final Line line;
    private final long propagation;
    private final Inlet neighbour;
    /** The earliest time at which the next frame can start. */
    private long free;

    RingPort(Buffer buffer, int laneMask, Line line, long propagation, Inlet neighbour) {
        this.buffer = buffer;
        this.lanes = IntStream.range(0, buffer.lanes())
                .filter(queue -> (laneMask >> queue & 1) != 0)
                .mapToObj(buffer::lane)
                .toArray(Lane[]::new);
        this.line = line;
        this.propagation = propagation;
        this.neighbour = neighbour;
    }

    /** Sends what starts before a frame arrives, which then cannot itself start earlier. */
    void beforeArrival(long time) {
        sendUntil(time - 1);
        free = Math.max(free, time);
    }

    /** Sends the queued frames that start up to and including a time. */
    void sendUntil(long time) {
        for (int rank = 0; rank < lanes.length && free <= time; ) {
            Lane lane = lanes[rank];
            if (lane.count == 0) {
                rank++;
                continue;
            }
            long frame = lane.frame(0);
            long born = lane.born(0);
            buffer.remove(lane, free);
            free += line.timeOf(Frame.wireSize(frame));
            neighbour.carry(frame, born, free + propagation);
        }
    }
}
