package dev.epon.dba.hierarchical;

import dev.epon.core.allocation.Allocator;
import dev.epon.core.allocation.Network;
import dev.epon.core.allocation.Olt;
import dev.epon.core.allocation.Onu;
import dev.epon.core.allocation.OnuAgent;
import dev.epon.core.allocation.OnuContext;
import dev.epon.core.frame.Ethernet;
import dev.epon.core.plugin.Parameter;
import dev.epon.core.plugin.Plugin;
import dev.epon.core.units.Ratio;
import dev.epon.core.units.Size;
import dev.epon.core.units.Time;
import dev.epon.dba.DbaPlugin;
import dev.epon.dba.Feature;
import dev.epon.dba.policy.Sizing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Offline allocation on a star-ring. The first class, EF, goes up the tree; AF and BE go round the ring to its last ONU,
 * the sub-OLT. Its burst comes last and starts with its REPORT, so its data fills the round trip that an offline cycle
 * leaves idle. From Hwang et al., "A Novel Distributed QoS-Based DBA Scheduling Mechanism for Star-Ring Architecture on
 * Ethernet Passive Optical Access Networks", Eq. 1 to 4 and Table II.
 *
 * <ul>
 *   <li>A REPORT takes 84 B on the wire, not the paper's 64 B.
 *   <li>In Eq. 2 an ONU's agreement is its guaranteed window, and the sub-OLT gets its share like the others.
 *   <li>Eq. 3 leaves out the sub-OLT's own EF, which is part of its total request.
 *   <li>The sub-OLT's REPORT leaves out the frames that its burst is about to send.
 *   <li>The last row of Table II also holds above 100%. A share that a queue cannot use passes on by priority.
 *   <li>The paper does not give what the parameters set.
 * </ul>
 */
@Plugin(
        name = "d-dba",
        summary = "Star-ring; EF up the tree first, AF and BE through a sub-OLT that fills the idle time")
public final class DDba implements DbaPlugin<DDba.Parameters> {
    /**
     * The parameters of the sub-OLT's queues. AF frames of groups in neither list go to the low queue.
     *
     * @param systemQueue the groups whose AF frames go before all others
     * @param highQueue the groups whose AF frames go to the high queue
     * @param threshold how full the low queue must be for Table II to replace priority
     * @param lowQueueSize the wire bytes in a low queue that is 100% full
     */
    public record Parameters(
            @Parameter(help = "Groups whose AF frames go to the system queue, before all other AF and BE")
            List<String> systemQueue,

            @Parameter(help = "Groups whose AF frames go to the high queue; the rest go to the low queue")
            List<String> highQueue,

            @Parameter(
                    help = "How full the low queue must be for weights to replace priority",
                    byDefault = "40%",
                    max = "100%")
            Ratio threshold,

            @Parameter(
                    help = "What the low queue holds at 100%; it does not limit the queue",
                    byDefault = "1 MB",
                    above = "0")
            Size lowQueueSize) {
        /** Refuses a group that is in both lists. */
        public Parameters {
            for (String group : systemQueue) {
                if (highQueue.contains(group)) {
                    throw new IllegalArgumentException(
                            "the group '" + group + "' cannot feed both system-queue and high-queue");
                }
            }
        }
    }

    @Override
    public Allocator start(Olt olt, Parameters parameters) {
        return new StarRingAllocator(olt);
    }

    @Override
    public OnuAgent startOnu(OnuContext context, Parameters parameters) {
        Onu onu = context.onu();
        return onu.network().ringEnd().equals(Optional.of(onu)) ? new RingEnd(parameters) : OnuAgent.NONE;
    }

    @Override
    public Set<Feature> needs() {
        return Set.of(Feature.RING);
    }

    @Override
    public List<String> check(Network network, Parameters parameters) {
        List<String> reasons = new ArrayList<>();
        checkClasses(network, reasons);
        checkGroups(network, "system-queue", parameters.systemQueue(), reasons);
        checkGroups(network, "high-queue", parameters.highQueue(), reasons);
        checkCycle(network, reasons);
        return reasons;
    }

    private static void checkClasses(Network network, List<String> reasons) {
        List<String> classes = network.classes();
        List<String> onRing = IntStream.range(0, classes.size())
                .filter(network::onRing)
                .mapToObj(classes::get)
                .toList();
        if (classes.size() != 3) {
            reasons.add("needs three classes, in the roles of EF, AF and BE, but the classes are " + classes);
        } else if (!onRing.equals(classes.subList(1, 3))) {
            reasons.add("needs a ring that carries " + classes.subList(1, 3) + " and not " + classes.get(0)
                    + ", but it carries " + onRing);
        }
    }

    private static void checkGroups(Network network, String list, List<String> named, List<String> reasons) {
        List<String> groups = network.onus().stream().map(Onu::group).distinct().toList();
        for (String group : named) {
            if (!groups.contains(group)) {
                reasons.add(
                        "needs groups of its own ring in " + list + ", but '" + group + "' is not one of " + groups);
            }
        }
    }

    /** Windows that are given outright need not fit the cycle, and Eq. 2 would then shrink them until no frame fits. */
    private static void checkCycle(Network network, List<String> reasons) {
        long[] shares = StarRingAllocator.shares(network);
        network.onus().stream()
                .filter(onu -> shares[onu.index()] < Sizing.LIMITED.window(onu, Ethernet.MAX_FRAME + Ethernet.OVERHEAD))
                .findFirst()
                .ifPresent(onu -> reasons.add("needs a max-cycle with room for a frame from every ONU, but "
                        + new Time(network.maxCycle()) + " leaves " + onu + " only " + shares[onu.index()] + " B"));
    }
}
