/** Reads text traces: times and sizes, Wireshark exports and video frames. */
@NullMarked
package dev.epon.traffic.trace.table;

import org.jspecify.annotations.NullMarked;
