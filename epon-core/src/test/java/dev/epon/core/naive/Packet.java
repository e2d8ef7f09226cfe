package dev.epon.core.naive;

import dev.epon.core.frame.Frame;

/** One data frame. */
final class Packet {
    final int size;
    final int trafficClass;
    final NaiveOnu origin;
    final long born;

    /** Where it entered the tree that it is in now. */
    NaiveOnu entry;

    int queue;
    long arrived;
    boolean reported;
    boolean pinned;

    Packet(Scenario.Arrival arrival, NaiveOnu origin) {
        this.size = arrival.size();
        this.trafficClass = arrival.trafficClass();
        this.origin = origin;
        this.born = arrival.time();
    }

    int wire() {
        return size + 20;
    }

    long packed() {
        return Frame.of(size, trafficClass, origin.id(), 0);
    }
}
