/** Turns the packets that a reader finds into Ethernet frames, and keeps them packed in order of time. */
@NullMarked
package dev.epon.traffic.trace.recording;

import org.jspecify.annotations.NullMarked;
