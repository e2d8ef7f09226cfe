package dev.epon.traffic.trace.capture;

import dev.epon.core.frame.Ethernet;
import dev.epon.traffic.trace.format.Lengths;
import dev.epon.traffic.trace.input.TraceException;
import dev.epon.traffic.trace.input.Words;
import dev.epon.traffic.trace.recording.FrameLog;
import dev.epon.traffic.trace.recording.Framing;
import dev.epon.traffic.trace.recording.Recorder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** Works out what each captured packet would be on an Ethernet link, for both capture formats. */
final class Packets {
    private static final int LONGEST = 1 << 20;
    /** The CRC-32 of any bytes that end with their own. */
    private static final long CRC_RESIDUE = 0x2144df1cL;

    /** An interface that was captured on. */
    static final class Port {
        private final int number;
        private final Optional<LinkType> link;
        private final boolean declaresFcs;
        /** Whether its latest whole frame ended with an FCS, which a truncated one cannot show. */
        private boolean showedFcs;

        Port(int number, boolean declaresFcs) {
            this.number = number;
            this.link = LinkType.numbered(number);
            this.declaresFcs = declaresFcs;
        }
    }

    private final Framing framing;
    private final Recorder recorder;
    private final CRC32 crc = new CRC32();
    private final Map<String, Long> ofLink = new TreeMap<>();
    private final Map<Lengths, Long> ofLengths = new EnumMap<>(Lengths.class);
    private long truncated;

    Packets(Recorder recorder) {
        this.framing = recorder.framing();
        this.recorder = recorder;
    }

    static String name(ByteOrder order) {
        return order.equals(ByteOrder.BIG_ENDIAN) ? "big-endian" : "little-endian";
    }

    static TraceException damaged(String how) {
        return new TraceException("the capture is damaged: " + how);
    }

    static void checkLengths(int captured, int length) {
        if (length <= 0 || length > LONGEST || captured < 0 || captured > length) {
            throw damaged("it holds " + Integer.toUnsignedString(captured) + " B of a packet of "
                    + Integer.toUnsignedString(length) + " B, and a packet has 1 to " + LONGEST + " B");
        }
    }

    /** Adds a packet, given its captured bytes and its original length. */
    void add(Port port, long time, ByteBuffer packet, int length, boolean declaresFcs) {
        recorder.count(time, length);
        truncated += packet.limit() < length ? 1 : 0;
        if (port.link.isEmpty()) {
            addUnknown(port, time, length);
            return;
        }
        LinkType link = port.link.get();
        ofLink.merge(link.words, 1L, Long::sum);
        if (framing.lengths().isPresent() && !link.canCount(framing.lengths().get())) {
            throw new TraceException(
                    "lengths cannot be " + Words.of(framing.lengths().get()) + " for a packet of link type "
                            + link.words + "; leave it out");
        }
        int preamble = link.preamble(packet);
        int skipped = Math.min(preamble, packet.limit());
        ByteBuffer frame = packet.slice(skipped, packet.limit() - skipped);
        int mark = switch (framing.classFrom()) {
            case SOURCE -> FrameLog.UNMARKED;
            case DSCP -> link.dscp(frame);
            case VLAN -> link.priority(frame);
        };
        int tags = link.tags(frame);
        if (link.hasEthernetHeader()) {
            Lengths counted = framing.lengths()
                    .orElseGet(() -> port.declaresFcs || declaresFcs || showsFcs(port, frame, packet.limit() == length)
                            ? Lengths.FRAME
                            : Lengths.NO_FCS);
            send(time, length - preamble, counted, tags, mark);
        } else {
            send(time, length - link.header, Lengths.IP, tags, mark);
        }
    }

    private void addUnknown(Port port, long time, int length) {
        String link = "link type " + port.number;
        ofLink.merge(link, 1L, Long::sum);
        if (framing.lengths().isEmpty()) {
            recorder.preventReplay(link + " is not known; give lengths to say what its lengths count");
        } else {
            send(time, length, framing.lengths().get(), 0, FrameLog.UNMARKED);
        }
    }

    private boolean showsFcs(Port port, ByteBuffer frame, boolean whole) {
        if (whole) {
            crc.reset();
            crc.update(frame);
            port.showedFcs = frame.limit() >= Ethernet.MIN_FRAME && crc.getValue() == CRC_RESIDUE;
        }
        return port.showedFcs;
    }

    private void send(long time, int length, Lengths counted, int tags, int mark) {
        ofLengths.merge(counted, 1L, Long::sum);
        recorder.send(time, length, counted, tags, mark);
    }

    void finish() {
        ofLink.forEach((link, count) -> recorder.note("link", count + " " + link));
        ofLengths.forEach((counted, count) -> recorder.note("lengths", count + " " + Recorder.explain(counted)));
        if (truncated > 0) {
            recorder.note("truncated", truncated + ", taken at their original length");
        }
    }
}
