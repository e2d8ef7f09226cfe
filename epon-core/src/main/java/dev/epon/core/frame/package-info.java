/** Data frames packed into a {@code long}, the sources that make them and the listeners that learn their fate. */
@NullMarked
package dev.epon.core.frame;

import org.jspecify.annotations.NullMarked;
