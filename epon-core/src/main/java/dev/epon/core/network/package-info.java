/**
 * The simulated network: describe it with {@link dev.epon.core.network.NetworkSpec}, then drive it with
 * {@link dev.epon.core.network.Pon}.
 *
 * <p>Behind these, {@code Tree} and {@code Leaf} hold a network's fixed facts. A {@code Segment} runs one tree, as an
 * {@code OltNode} and an {@code OnuNode} for each ONU, which pass each other a {@code Burst} for each grant. A
 * {@code Protocol} times the bursts; all that the standard adds hangs from {@code StandardProtocol}.
 */
@NullMarked
package dev.epon.core.network;

import org.jspecify.annotations.NullMarked;
