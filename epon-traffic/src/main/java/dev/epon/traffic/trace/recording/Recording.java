package dev.epon.traffic.trace.recording;

import dev.epon.core.units.Rate;
import dev.epon.traffic.FrameSizes;

/**
 * A trace as Ethernet frames in order of time. It is immutable.
 *
 * @param first the time of the first frame, in nanoseconds
 * @param lap the nanoseconds from the first frame until it comes again
 * @param rate the mean rate over a lap
 */
public record Recording(FrameLog frames, long first, long lap, Rate rate, FrameSizes sizes) {}
