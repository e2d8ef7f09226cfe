package dev.epon.core.network;

import dev.epon.core.allocation.Gate;
import dev.epon.core.allocation.GrantTable;
import dev.epon.core.allocation.Onu;
import dev.epon.core.allocation.OnuAgent;
import dev.epon.core.allocation.OnuContext;
import dev.epon.core.allocation.ReportPosition;
import dev.epon.core.allocation.Request;
import dev.epon.core.datapath.Buffer;
import dev.epon.core.datapath.Lane;
import dev.epon.core.plugin.NoParameters;
import dev.epon.core.plugin.PluginException;
import dev.epon.core.scheduler.Scheduler;
import dev.epon.core.scheduler.StrictPriority;
import dev.epon.core.units.Time;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The plugin code in one ONU, its agent and its scheduler. Every call into them is made, and checked, here. */
final class OnuPlugins extends Context implements OnuContext {
    /** Sums of requests stay far from overflow. */
    private static final long MAX_REQUEST = 1L << 44;

    final Routes routes;
    final Buffer buffer;
    final boolean seesOnlyTheFirstFrame;

    private final Leaf leaf;
    private final OnuAgent agent;
    private final Scheduler scheduler;
    private final String schedulerName;
    private final TreeQueues queues;
    private final Draft draft = new Draft();
    private final ArrayDeque<Burst> gates = new ArrayDeque<>();
    private final boolean hearsGates;
    private long nextGate = Time.NEVER;
    private long now;

    OnuPlugins(Leaf leaf, Environment environment) {
        super(environment, "onu", leaf.label());
        this.leaf = leaf;
        NetworkSpec network = leaf.tree.spec;
        try {
            agent = network.algorithm.startOnu(this);
            routes = new Routes(leaf, agent.layout());
            hearsGates = agent.getClass().getMethod("onGate", Gate.class).getDeclaringClass() != OnuAgent.class;
        } catch (Throwable e) {
            throw PluginException.thrownBy(network.algorithmName, 0, e);
        }
        buffer = new Buffer(routes.count(), leaf.spec.buffer, environment.listener());
        queues = new TreeQueues(leaf, routes, buffer, environment, this);
        OnuSpec.Scheduling chosen = leaf.spec.scheduling;
        schedulerName = chosen == null ? network.algorithmName : chosen.name();
        try {
            scheduler = chosen != null
                    ? Objects.requireNonNull(chosen.start().apply(queues), "start returned null")
                    : agent.scheduler(queues).orElseGet(() -> new StrictPriority().start(queues, new NoParameters()));
            seesOnlyTheFirstFrame = scheduler.seesOnlyTheFirstFrame();
        } catch (Throwable e) {
            throw PluginException.thrownBy(schedulerName, 0, e);
        }
    }

    @Override
    public Onu onu() {
        return leaf;
    }

    @Override
    public long now() {
        return now;
    }

    /** When the next GATE that the agent has not heard reaches the ONU. */
    long nextGate() {
        return nextGate;
    }

    void gateComing(Burst gate) {
        if (hearsGates) {
            gate.holders++;
            gates.addLast(gate);
            nextGate = gates.getFirst().sentAt + leaf.oneWay;
        }
    }

    void deliverGate() {
        now = nextGate;
        Burst gate = gates.removeFirst();
        nextGate = gates.isEmpty() ? Time.NEVER : gates.getFirst().sentAt + leaf.oneWay;
        try {
            agent.onGate(gate);
        } catch (Throwable e) {
            throw PluginException.thrownBy(leaf.tree.spec.algorithmName, now, e);
        }
        gate.link.release(gate);
    }

    void openWindow(long bytes, long time) {
        now = time;
        try {
            scheduler.onWindow(bytes);
        } catch (Throwable e) {
            throw PluginException.thrownBy(schedulerName, now, e);
        }
    }

    /** The queue to send from, whose oldest frame is known to fit, or {@link Scheduler#NONE}. */
    int choose(long room, long time) {
        now = time;
        int queue;
        try {
            queue = scheduler.next(room);
        } catch (Throwable e) {
            throw PluginException.thrownBy(schedulerName, now, e);
        }
        if (queue != Scheduler.NONE && (queue < 0 || queue >= queues.count() || !queues.fits(queue, room))) {
            throw badChoice(queue, room);
        }
        return queue;
    }

    /** How many frames may leave the chosen queue before the scheduler is asked again; at least one always does. */
    int framesInARow(int queue) {
        try {
            return scheduler.framesInARow(queue);
        } catch (Throwable e) {
            throw PluginException.thrownBy(schedulerName, now, e);
        }
    }

    private PluginException badChoice(int queue, long room) {
        String why = queue < 0 || queue >= queues.count()
                ? "which does not exist"
                : queues.frames(queue) == 0
                        ? "which is empty"
                        : "whose next frame takes " + queues.size(queue, 0) + " B with " + room + " B left";
        return new PluginException(schedulerName, now, "chose queue " + queue + " of " + leaf + ", " + why);
    }

    /** Builds the burst's REPORT from the queues as they are now. */
    void report(Burst burst, long time, @Nullable GrantTable grantsBelow) {
        now = time;
        Requests requests = burst.requests;
        requests.sentAt = time;

        try {
            scheduler.beforeReport();
            long total = 0;
            for (int queue = 0; queue < requests.queues; queue++) {
                Lane lane = queues.lane(queue);
                lane.mark();
                long request = checked(scheduler.request(queue, lane.wireBytes()), schedulerName);
                requests.bytes[queue] = request;
                total += request;
            }
            requests.total = total;
        } catch (Throwable e) {
            throw PluginException.thrownBy(schedulerName, now, e);
        }
        if (agent != OnuAgent.NONE) {
            for (int slot = 0; slot < Gate.VALUES; slot++) {
                requests.values[slot] = 0;
            }
            draft.requests = requests;
            draft.windowAhead = burst.reportPosition == ReportPosition.START ? burst.window : 0;
            draft.grantsBelow = grantsBelow == null ? draft.grantsBelow : grantsBelow;
            try {
                agent.onReport(draft);
            } catch (Throwable e) {
                throw PluginException.thrownBy(leaf.tree.spec.algorithmName, now, e);
            }
        }
    }

    private long checked(long request, String plugin) {
        if (request < 0 || request > MAX_REQUEST) {
            throw new PluginException(plugin, now, "made " + leaf + " request " + request + " B");
        }
        return request;
    }

    private final class Draft implements Request {
        Requests requests = new Requests(0);
        GrantTable grantsBelow = new BurstQueue();
        long windowAhead;

        @Override
        public long bytes() {
            return requests.total;
        }

        @Override
        public int queues() {
            return requests.queues;
        }

        @Override
        public long bytes(int queue) {
            return requests.bytesOf(queue);
        }

        @Override
        public void setBytes(int queue, long bytes) {
            requests.total += checked(bytes, leaf.tree.spec.algorithmName) - requests.bytesOf(queue);
            requests.bytes[queue] = bytes;
        }

        @Override
        public void setValue(int slot, long value) {
            requests.values[slot] = value;
        }

        @Override
        public long windowAhead() {
            return windowAhead;
        }

        @Override
        public GrantTable grantsBelow() {
            return grantsBelow;
        }
    }
}
