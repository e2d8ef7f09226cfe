package dev.epon.core.network;

import dev.epon.core.allocation.Network;
import dev.epon.core.allocation.Onu;
import dev.epon.core.datapath.Line;
import dev.epon.core.frame.Ethernet;
import dev.epon.core.frame.Frame;
import dev.epon.core.mpcp.Llid;
import dev.epon.core.units.Rate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A network's fixed facts, worked out from its description. */
final class Tree implements Network {
    /** Below this, 16 bits of quanta cannot request a long frame. */
    private static final double MIN_STANDARD_RATE = 1e8;

    final NetworkSpec spec;
    final MpcpMode mode;
    final boolean hasFec;
    /** The rate at which a burst carries wire bytes. */
    final Rate dataRate;

    final Line line;

    final List<Leaf> leaves = new ArrayList<>();

    private final List<Onu> onus = Collections.unmodifiableList(leaves);
    private final List<String> classes;
    /** A bit for each class that travels along the ring. */
    final int ringClasses;

    /** Describes a network and those below it, appending their ONUs to {@code all} in the order of their ids. */
    Tree(NetworkSpec spec, MpcpMode mode, List<String> classes, String labelPrefix, List<Leaf> all) {
        if (spec.onus.isEmpty()) {
            throw new IllegalArgumentException("a network needs an ONU");
        }
        if (mode == MpcpMode.STANDARD) {
            checkStandard(spec);
        }
        this.spec = spec;
        this.mode = mode;
        this.hasFec = spec.fec && mode == MpcpMode.STANDARD;
        this.dataRate = hasFec ? Fec.dataRate(spec.lineRate) : spec.lineRate;
        this.line = new Line(dataRate);
        this.classes = classes;
        this.ringClasses = spec.ring == null ? 0 : maskOf(spec.ring.classes(), classes);
        long count = spec.onus.size();
        long shared = count * (double) spec.guard >= spec.maxCycle
                ? 0
                : Math.max(
                        0,
                        dataRate.bytesIn(spec.maxCycle - count * spec.guard)
                                - count * (Ethernet.CONTROL_FRAME_WIRE + (hasFec ? Fec.DATA : 0)));
        double weights = spec.onus.stream().mapToDouble(onu -> onu.weight).reduce(0, Double::sum);
        for (OnuSpec onu : spec.onus) {
            if (all.size() == Frame.MAX_ORIGINS) {
                throw new IllegalArgumentException("a simulation holds at most " + Frame.MAX_ORIGINS + " ONUs");
            }
            long window = onu.maxWindow != null
                    ? onu.maxWindow.bytes()
                    : onu.guaranteed != null
                            ? onu.guaranteed.bytesIn(spec.maxCycle)
                            : (long) ((double) shared * onu.weight / weights + 1e-6);
            Leaf leaf = new Leaf(this, onu, leaves.size(), all.size(), labelPrefix + (leaves.size() + 1), window);
            leaves.add(leaf);
            all.add(leaf);
            if (onu.below != null) {
                leaf.below = new Tree(onu.below, mode, classes, leaf.label() + ".", all);
            }
            leaf.endOfIds = all.size();
        }
    }

    private static void checkStandard(NetworkSpec spec) {
        if (spec.lineRate.bitsPerSecond() < MIN_STANDARD_RATE) {
            throw new IllegalArgumentException(
                    "standard MPCP needs a line rate of at least 100 Mb/s, not " + spec.lineRate);
        }
        if (spec.fec && spec.lineRate.bitsPerSecond() < Fec.TEN_GIGABIT) {
            throw new IllegalArgumentException("FEC needs a line rate of at least 10 Gb/s, not " + spec.lineRate);
        }
        if (spec.onus.size() >= Llid.BROADCAST_10G.value()) {
            throw new IllegalArgumentException(
                    "standard MPCP has LLIDs for " + (Llid.BROADCAST_10G.value() - 1) + " ONUs on one network");
        }
    }

    private static int maskOf(List<String> names, List<String> classes) {
        int mask = 0;
        for (String name : names) {
            if (!classes.contains(name)) {
                throw new IllegalArgumentException("the ring's class '" + name + "' is not one of " + classes);
            }
            mask |= 1 << classes.indexOf(name);
        }
        return mask;
    }

    @Override
    public List<Onu> onus() {
        return onus;
    }

    @Override
    public Rate lineRate() {
        return spec.lineRate;
    }

    @Override
    public long guard() {
        return spec.guard;
    }

    @Override
    public long maxCycle() {
        return spec.maxCycle;
    }

    @Override
    public long processingDelay() {
        return spec.processingDelay;
    }

    @Override
    public List<String> classes() {
        return classes;
    }

    @Override
    public Optional<Onu> ringEnd() {
        return spec.ring == null ? Optional.empty() : Optional.of(leaves.get(leaves.size() - 1));
    }

    @Override
    public boolean onRing(int trafficClass) {
        return (ringClasses >> trafficClass & 1) != 0;
    }
}
