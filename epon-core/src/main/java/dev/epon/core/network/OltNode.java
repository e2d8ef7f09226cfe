package dev.epon.core.network;

import dev.epon.core.allocation.GateBuilder;
import dev.epon.core.allocation.GrantTable;
import dev.epon.core.allocation.Network;
import dev.epon.core.allocation.Olt;
import dev.epon.core.allocation.Onu;
import dev.epon.core.allocation.ReportPosition;
import dev.epon.core.plugin.PluginException;
import dev.epon.core.units.Time;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The OLT that an allocator acts through: it turns decisions into bursts, and refuses the illegal ones. */
final class OltNode extends Context implements Olt, GateBuilder {
    /** No burst ends later, so that sums of times cannot overflow. */
    private static final long HORIZON = 3 * Time.MAX;

    final Channel channel;
    final Calendar timers = new Calendar();
    final Protocol protocol;
    long now;

    private final Tree tree;
    private final Link[] links;
    private final long longestWindow;

    private @Nullable Burst draft;

    OltNode(Tree tree, Link[] links, Environment environment) {
        super(environment, "olt", tree.leaves.get(0).label());
        this.tree = tree;
        this.links = links;
        this.channel = new Channel(tree.guard());
        this.longestWindow = tree.lineRate().bytesIn(Time.MAX);
        this.protocol = switch (tree.mode) {
            case IDEAL -> new IdealProtocol(this, tree, links, environment);
            case STANDARD -> new StandardProtocol(this, tree, links, environment);
        };
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public Network network() {
        return tree;
    }

    @Override
    public GrantTable grants() {
        return channel.bursts;
    }

    @Override
    public long nextStart(Onu onu) {
        return protocol.nextStart(own(onu));
    }

    @Override
    public void schedule(long time, Runnable action) {
        if (time <= now) {
            throw fault("set a timer for " + new Time(time) + ", which is not in the future");
        }
        timers.add(time, action);
    }

    @Override
    public void grant(Onu onu, long window) {
        Burst burst = begin(onu);
        burst.window = window;
        issue(burst);
    }

    @Override
    public GateBuilder gate(Onu onu) {
        draft = begin(onu);
        return this;
    }

    private Burst begin(Onu onu) {
        requireSent();
        Leaf leaf = own(onu);
        Burst burst = links[leaf.index()].newBurst();
        burst.start = protocol.nextStart(leaf);
        return burst;
    }

    @Override
    public GateBuilder window(long bytes) {
        draft().window = bytes;
        return this;
    }

    @Override
    public GateBuilder start(long time) {
        draft().start = time;
        return this;
    }

    @Override
    public GateBuilder report(ReportPosition position) {
        draft().reportPosition = Objects.requireNonNull(position);
        return this;
    }

    @Override
    public GateBuilder value(int slot, long value) {
        draft().values[slot] = value;
        draft().hasValues = true;
        return this;
    }

    @Override
    public GateBuilder broadcast() {
        draft().broadcast = true;
        return this;
    }

    @Override
    public void send() {
        Burst burst = draft();
        draft = null;
        issue(burst);
    }

    private void issue(Burst burst) {
        check(burst);
        protocol.book(burst);
        burst.due = burst.firstDue();
        Link link = burst.link;
        link.windowsGranted += burst.window;
        link.pollsPending += burst.reportPosition == ReportPosition.NONE ? 0 : 1;
        protocol.announce(burst);
    }

    private void check(Burst burst) {
        if (burst.window < 0) {
            throw illegal(burst, "a window cannot be negative");
        }
        if (burst.window == 0 && burst.reportPosition == ReportPosition.NONE) {
            throw illegal(burst, "without a REPORT, that burst is empty");
        }
        if (burst.window > longestWindow || burst.start > HORIZON) {
            throw illegal(burst, "that burst would end after all time that can be simulated");
        }
    }

    /** Refuses a GATE that was begun and left. */
    void requireSent() {
        if (draft != null) {
            throw fault("began a GATE for " + draft.leaf + " and never called send()");
        }
    }

    private Burst draft() {
        if (draft == null) {
            throw fault("used a GATE that was already sent");
        }
        return draft;
    }

    private Leaf own(Onu onu) {
        if (onu instanceof Leaf leaf && leaf.tree == tree) {
            return leaf;
        }
        throw fault("addressed " + onu + ", which is not on its network; does it keep state between runs?");
    }

    PluginException illegal(Burst burst, String why) {
        return fault("granted " + burst.window + " B to " + burst.leaf + " from " + new Time(burst.start) + ": " + why);
    }

    PluginException fault(String what) {
        return new PluginException(tree.spec.algorithmName, now, what);
    }
}
