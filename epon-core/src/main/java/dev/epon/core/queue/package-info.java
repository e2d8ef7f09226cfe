/** The engine's buffer, for a simulator that has its own clock. */
@NullMarked
package dev.epon.core.queue;

import org.jspecify.annotations.NullMarked;
