package dev.epon.core.network;

import dev.epon.core.units.Time;
import org.jspecify.annotations.Nullable;

/** The upstream channel as the OLT sees it: the granted bursts, which never come within a guard of each other. */
final class Channel {
    final BurstQueue bursts = new BurstQueue();

    private final long guard;
    /** When the guard of the last burst that has arrived is over. */
    private long clearOfPast;
    /** When the guard of the last burst that is granted is over. */
    private long free;

    Channel(long guard) {
        this.guard = guard;
    }

    long free() {
        return free;
    }

    /** When the OLT next has to look at a burst. */
    long due() {
        return bursts.size() == 0 ? Time.NEVER : bursts.first().due;
    }

    /** Books a burst and returns null, or else says what it collides with. */
    @Nullable
    String book(Burst burst) {
        int position = bursts.size();
        if (burst.start < free) {
            position = bursts.positionFor(burst.start);
            if (burst.start < clearOfPast) {
                return "the guard of the burst before it, which ends at " + new Time(clearOfPast);
            }
            for (int near = Math.max(0, position - 1); near <= position && near < bursts.size(); near++) {
                Burst other = bursts.get(near);
                if (burst.start < other.end + guard && other.start < burst.end + guard) {
                    return "the burst of " + other + ", or the guard between them";
                }
            }
        }
        bursts.insert(position, burst);
        free = Math.max(free, burst.end + guard);
        return null;
    }

    void removeFirst() {
        clearOfPast = bursts.removeFirst().end + guard;
    }
}
