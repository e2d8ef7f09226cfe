package dev.epon.core.datapath;

import dev.epon.core.frame.Frame;

/**
 * The lanes that the frames of one inlet go to.
 *
 * @param byOrigin for each origin from {@code firstOrigin} on, the lane of each class; a single table serves all origins
 * @param firstOrigin the origin of the first table
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Route(int[][] byOrigin, int firstOrigin) {
    /** Returns the route with this lane for each class. */
    public static Route byClass(int[] lanes) {
        return new Route(new int[][] {lanes}, 0);
    }

    int laneOf(long frame) {
        return byOrigin[byOrigin.length == 1 ? 0 : Frame.origin(frame) - firstOrigin][Frame.trafficClass(frame)];
    }

    /** A bit for each lane that frames of the classes in a mask can reach. */
    int lanesOf(int classes) {
        int lanes = 0;
        for (int[] table : byOrigin) {
            for (int trafficClass = 0; trafficClass < table.length; trafficClass++) {
                lanes |= (classes >> trafficClass & 1) << table[trafficClass];
            }
        }
        return lanes;
    }
}
