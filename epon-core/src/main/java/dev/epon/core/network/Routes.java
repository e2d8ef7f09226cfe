package dev.epon.core.network;

import dev.epon.core.allocation.Onu;
import dev.epon.core.allocation.QueueLayout;
import dev.epon.core.datapath.Route;
import dev.epon.core.plugin.PluginException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** An ONU's queue layout, asked once and kept as tables from class to queue. */
final class Routes {
    /** One queue for each class; in a sub-OLT two, with that for frames from below first. */
    private record ByClass(int classes, int perClass) implements QueueLayout {
        @Override
        public int count() {
            return classes * perClass;
        }

        @Override
        public int classOf(int queue) {
            return queue / perClass;
        }

        @Override
        public int queueOf(int trafficClass, Onu entry, boolean fromBelow) {
            return trafficClass * perClass + (fromBelow ? 0 : perClass - 1);
        }
    }

    final Route local;
    final Route fromBelow;
    /** On its way a frame of the ring queues with the ONU's own frames. Only the ring's end tells origins apart. */
    final Route fromRing;

    private final Leaf leaf;
    private final int[] classOf;

    Routes(Leaf leaf, Optional<QueueLayout> own) {
        this.leaf = leaf;
        QueueLayout layout = own.orElseGet(() -> new ByClass(leaf.tree.classes().size(), leaf.isSubOlt() ? 2 : 1));
        if (layout.count() < 1 || layout.count() > QueueLayout.MAX_QUEUES) {
            throw fault("laid out " + layout.count() + " queues; an ONU has 1 to " + QueueLayout.MAX_QUEUES);
        }
        classOf = IntStream.range(0, layout.count()).map(layout::classOf).toArray();
        for (int trafficClass : classOf) {
            if (trafficClass < 0 || trafficClass >= leaf.tree.classes().size()) {
                throw fault("laid out a queue for class " + trafficClass + ", which does not exist");
            }
        }
        local = Route.byClass(table(layout, leaf, false));
        fromBelow = leaf.isSubOlt() ? Route.byClass(table(layout, leaf, true)) : local;
        fromRing = endsRing() ? byEntry(layout) : local;
    }

    private Route byEntry(QueueLayout layout) {
        int firstId = leaf.tree.leaves.get(0).id();
        int[][] tables = new int[leaf.id() - firstId][];
        for (Leaf entry : leaf.tree.leaves.subList(0, leaf.index())) {
            Arrays.fill(tables, entry.id() - firstId, entry.endOfIds - firstId, table(layout, entry, false));
        }
        return new Route(tables, firstId);
    }

    private int[] table(QueueLayout layout, Leaf entry, boolean below) {
        int[] queueOf = new int[leaf.tree.classes().size()];
        for (int trafficClass = 0; trafficClass < queueOf.length; trafficClass++) {
            int queue = layout.queueOf(trafficClass, entry, below);
            if (queue < 0 || queue >= classOf.length || classOf[queue] != trafficClass) {
                throw fault(
                        "sends class " + trafficClass + " to queue " + queue + ", which is not a queue of that class");
            }
            queueOf[trafficClass] = queue;
        }
        return queueOf;
    }

    private PluginException fault(String what) {
        return new PluginException(leaf.tree.spec.algorithmName, 0, what + " (" + leaf + ")");
    }

    private boolean endsRing() {
        return leaf.tree.spec.ring != null && leaf.index() == leaf.tree.leaves.size() - 1;
    }

    int count() {
        return classOf.length;
    }

    int classOf(int queue) {
        return classOf[queue];
    }

    /** A bit for each queue whose frames leave by the ring. */
    int ringQueues() {
        int mask = 0;
        for (int queue = 0; !endsRing() && queue < classOf.length; queue++) {
            mask |= leaf.tree.onRing(classOf[queue]) ? 1 << queue : 0;
        }
        return mask;
    }
}
