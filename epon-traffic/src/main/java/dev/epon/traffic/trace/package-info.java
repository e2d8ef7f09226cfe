/**
 * Replays recorded traffic. A reader in {@code capture} or {@code table} takes a file apart, {@code recording} makes
 * frames of it, and this package shares them among the sources.
 */
@NullMarked
package dev.epon.traffic.trace;

import org.jspecify.annotations.NullMarked;
