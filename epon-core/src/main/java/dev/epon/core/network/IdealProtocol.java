package dev.epon.core.network;

/** {@link MpcpMode#IDEAL}: a grant happens exactly as it is given. */
final class IdealProtocol extends Protocol {
    IdealProtocol(OltNode olt, Tree tree, Link[] links, Environment environment) {
        super(olt, tree, links, environment);
    }

    @Override
    long nextStart(Leaf leaf) {
        return Math.max(olt.channel.free(), soonest(leaf));
    }

    @Override
    void book(Burst burst) {
        if (burst.start < soonest(burst.leaf)) {
            throw inThePast(burst, soonest(burst.leaf));
        }
        burst.sentAt = olt.now + processingDelay;
        layOut(burst);
        String collision = olt.channel.book(burst);
        if (collision != null) {
            throw olt.fault("granted " + burst + ", which overlaps " + collision);
        }
    }

    @Override
    void announce(Burst burst) {
        OnuNode node = burst.link.node;
        node.accept(burst);
        if (burst.broadcast) {
            for (Link each : links) {
                each.node.hear(burst);
            }
        } else {
            node.hear(burst);
        }
        listener.gateSent(burst);
    }
}
