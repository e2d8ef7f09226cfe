/** What a user can say about the contents of a trace. */
@NullMarked
package dev.epon.traffic.trace.format;

import org.jspecify.annotations.NullMarked;
