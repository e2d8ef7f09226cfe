/** What every reader needs: the bytes of a file, and the words for its faults. */
@NullMarked
package dev.epon.traffic.trace.input;

import org.jspecify.annotations.NullMarked;
