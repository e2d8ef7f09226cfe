package dev.epon.traffic.trace.capture;

import dev.epon.traffic.trace.format.Lengths;
import dev.epon.traffic.trace.recording.FrameLog;
import java.nio.ByteBuffer;
import java.util.Optional;

/** The link layers whose packets can be turned into Ethernet frames. */
enum LinkType {
    ETHERNET("Ethernet", 14, 12),
    EPON("EPON", 14, 12),
    COOKED("Linux cooked v1", 16, 14),
    COOKED_2("Linux cooked v2", 20, 0),
    LOOPBACK("loopback", 4, -1),
    RAW("raw IP", 0, -1);

    private static final int IPV4 = 0x0800;
    private static final int IPV6 = 0x86dd;
    private static final int PPPOE = 0x8864;
    private static final int MPLS = 0x8847;
    private static final int MOST_TAGS = 4;

    final String words;
    /** The bytes of its header, without an EPON preamble. */
    final int header;
    /** Where the header has its EtherType, or -1. */
    private final int typeAt;

    LinkType(String words, int header, int typeAt) {
        this.words = words;
        this.header = header;
        this.typeAt = typeAt;
    }

    static Optional<LinkType> numbered(int number) {
        return Optional.ofNullable(
                switch (number) {
                    case 1 -> ETHERNET;
                    case 259 -> EPON;
                    case 113 -> COOKED;
                    case 276 -> COOKED_2;
                    case 0, 108 -> LOOPBACK;
                    case 12, 14, 101, 228, 229 -> RAW;
                    default -> null;
                });
    }

    boolean hasEthernetHeader() {
        return this == ETHERNET || this == EPON;
    }

    boolean canCount(Lengths lengths) {
        return hasEthernetHeader() ? lengths == Lengths.FRAME || lengths == Lengths.NO_FCS : lengths == Lengths.IP;
    }

    /** The bytes before the frame. An EPON preamble ends with the 6 B from its D5, and some captures keep all 8. */
    int preamble(ByteBuffer packet) {
        if (this != EPON) {
            return 0;
        }
        return word(packet, 0) == 0x5555 ? 8 : word(packet, 0) == 0x55d5 ? 7 : 6;
    }

    /** The number of VLAN tags. */
    int tags(ByteBuffer frame) {
        int tags = 0;
        while (tags < MOST_TAGS && isTag(type(frame, tags))) {
            tags++;
        }
        return tags;
    }

    private static boolean isTag(int type) {
        return type == 0x8100 || type == 0x88a8 || type == 0x9100;
    }

    private int type(ByteBuffer frame, int afterTags) {
        return typeAt < 0 ? -1 : word(frame, afterTags == 0 ? typeAt : header + 4 * afterTags - 2);
    }

    /** The priority of the outer tag. */
    int priority(ByteBuffer frame) {
        int control = isTag(type(frame, 0)) ? word(frame, header) : -1;
        return control < 0 ? FrameLog.UNMARKED : control >> 13;
    }

    /** The DSCP of the IP header, behind any tags, PPPoE session or MPLS labels. */
    int dscp(ByteBuffer frame) {
        int tags = tags(frame);
        int type = type(frame, tags);
        int at = header + 4 * tags;
        if (type == PPPOE && (word(frame, at + 6) == 0x21 || word(frame, at + 6) == 0x57)) {
            at += 8;
        } else if (type == MPLS) {
            do {
                at += 4;
            } while ((word(frame, at - 2) & 0x100) == 0);
        } else if (typeAt >= 0 && type != IPV4 && type != IPV6) {
            return FrameLog.UNMARKED;
        }
        int first = word(frame, at);
        return switch (first >> 12) {
            case 4 -> (first >> 2) & 0x3f;
            case 6 -> (first >> 6) & 0x3f;
            default -> FrameLog.UNMARKED;
        };
    }

    /** Two bytes, or -1 if they were not captured. */
    private static int word(ByteBuffer bytes, int at) {
        return at + 2 <= bytes.limit() ? bytes.getChar(at) : -1;
    }
}
