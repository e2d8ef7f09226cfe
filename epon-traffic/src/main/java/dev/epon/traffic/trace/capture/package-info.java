/** Reads packet captures: pcap and pcapng. */
@NullMarked
package dev.epon.traffic.trace.capture;

import org.jspecify.annotations.NullMarked;
