/** The way of frames through an ONU: inlets, buffer, ring port and fibre. It is internal to the engine. */
@NullMarked
package dev.epon.core.datapath;

import org.jspecify.annotations.NullMarked;
