package dev.epon.traffic.trace.recording;

import dev.epon.core.frame.Ethernet;
import dev.epon.core.units.Rate;
import dev.epon.core.units.Time;
import dev.epon.traffic.FrameSizes;
import dev.epon.traffic.trace.format.ClassFrom;
import dev.epon.traffic.trace.format.Lengths;
import dev.epon.traffic.trace.input.TraceException;
import dev.epon.traffic.trace.input.Words;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes the packets that a reader finds, counts them as recorded, and turns them into Ethernet frames. */
public final class Recorder {
    /** Nanoseconds either side of the origin, so that every difference fits a long. It reaches past the year 2106. */
    public static final long FURTHEST = Long.MAX_VALUE / 2;

    private static final long MOST_FRAMES = 200_000_000;
    private static final long LONGEST_SPAN = Time.MAX / Time.NANOSECOND;
    private static final int FCS = 4;
    private static final int TAG = 4;
    private static final int ETHERNET = 14 + FCS;
    private static final int IPV4_AND_UDP = 20 + 8;

    private final Framing framing;
    private final FrameSorter sorter = new FrameSorter(Runtime.getRuntime().maxMemory() / 4 * 3);
    private final long[] framesOfSize = new long[Ethernet.MAX_JUMBO_FRAME + 1];
    private final Set<String> notes = new LinkedHashSet<>();
    private Optional<String> obstacle = Optional.empty();
    private FrameLog log = new FrameLog();
    private long packets;
    private long bytes;
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;
    private long earliestPacket;
    private long latestPacket;
    private long late;
    private long frames;
    private long frameBytes;
    private long padded;
    private long split;
    private long marked;
    private long empty;

    /** Starts with no packets. */
    public Recorder(Framing framing) {
        this.framing = framing;
    }

    /** How packets become frames. */
    public Framing framing() {
        return framing;
    }

    /** Adds a line to the account of how the file was read, unless it is there already. */
    public void note(String topic, String words) {
        notes.add(topic + ": " + words);
    }

    /** Says why the trace can be counted but not replayed. */
    public void preventReplay(String reason) {
        obstacle = obstacle.or(() -> Optional.of(reason));
    }

    /** Counts a packet as it was recorded. */
    public void count(long time, long length) {
        packets++;
        bytes += length;
        if (time < earliest) {
            earliest = time;
            earliestPacket = packets;
        }
        if (time < latest) {
            late++;
        } else {
            latest = time;
            latestPacket = packets;
        }
    }

    /** Adds the frames that carry a packet. Each of its VLAN tags lets a frame exceed the largest by 4 B. */
    public void send(long time, int length, Lengths counted, int tags, int mark) {
        if (length == 0 && counted == Lengths.PAYLOAD) {
            empty++;
            return;
        }
        int headers = counted == Lengths.PAYLOAD ? ETHERNET + IPV4_AND_UDP : ETHERNET;
        int largest = (int) Math.min(framing.maxFrame().bytes() + (long) TAG * tags, Ethernet.MAX_JUMBO_FRAME);
        int rest = length + added(counted);
        marked += mark == FrameLog.UNMARKED ? 0 : 1;
        if (rest > largest) {
            split++;
            int piece = (int) framing.maxFrame().bytes();
            for (; rest > piece; rest -= piece - headers) {
                add(time, piece, mark);
            }
        }
        padded += rest < Ethernet.MIN_FRAME ? 1 : 0;
        add(time, Math.max(rest, Ethernet.MIN_FRAME), mark);
    }

    private static int added(Lengths counted) {
        return switch (counted) {
            case FRAME -> 0;
            case NO_FCS -> FCS;
            case IP -> ETHERNET;
            case PAYLOAD -> ETHERNET + IPV4_AND_UDP;
        };
    }

    /** Says what is added to such lengths. */
    public static String explain(Lengths counted) {
        return Words.of(counted)
                + switch (counted) {
                    case FRAME -> ", so they include header and FCS";
                    case NO_FCS -> ", so 4 B of FCS are added";
                    case IP -> ", so 18 B of Ethernet header and FCS are added";
                    case PAYLOAD -> ", so 46 B of UDP, IPv4 and Ethernet are added to each frame";
                };
    }

    private void add(long time, int size, int mark) {
        if (++frames > MOST_FRAMES) {
            throw new TraceException("the trace is beyond the limit of " + MOST_FRAMES + " frames");
        }
        frameBytes += size;
        framesOfSize[size]++;
        sorter.add(time, size, mark);
    }

    /** Ends the reading. */
    public void finish() {
        log = sorter.sorted();
        noteIfAny(late, "out of time order", "sorted");
        noteIfAny(padded, "padded", "to " + Ethernet.MIN_FRAME + " B");
        noteIfAny(split, "split", "into frames of at most " + framing.maxFrame());
        if (framing.classFrom() != ClassFrom.SOURCE) {
            String from = Words.of(framing.classFrom());
            note("classes", marked + " by " + from + ", and " + (packets - marked) + " in the source's class");
            if (marked == 0) {
                preventReplay("class-from is " + from + ", but no packet has such a mark");
            }
        }
        if (log.instants() < 2) {
            preventReplay("it needs frames at two different times to have a rate");
        } else if (latest - earliest > LONGEST_SPAN) {
            preventReplay("record " + latestPacket + " comes " + Words.seconds(latest - earliest) + " after record "
                    + earliestPacket + ", beyond the limit of " + Words.seconds(LONGEST_SPAN)
                    + "; a time is damaged, or has another unit");
        }
        note(
                "replay",
                obstacle.map(reason -> "not possible: " + reason)
                        .orElseGet(() -> frames + " frames, " + frameBytes + " B, every " + Words.seconds(lap())
                                + ", at " + rate()));
    }

    private void noteIfAny(long count, String topic, String words) {
        if (count > 0) {
            note(topic, count + ", " + words);
        }
    }

    /**
     * The last frames are followed by the mean gap, so that a periodic trace stays periodic when it loops. An empty
     * picture makes no frame, but has its turn.
     */
    private long lap() {
        return latest - earliest + (latest - earliest) / (log.instants() + empty - 1);
    }

    private Rate rate() {
        return new Rate(8e9 * (double) frameBytes / (double) lap());
    }

    /** The number of packets counted. */
    public long packets() {
        return packets;
    }

    /** The sum of their recorded lengths. */
    public long bytes() {
        return bytes;
    }

    /** The time from the earliest to the latest. */
    public Duration duration() {
        return Duration.ofNanos(packets == 0 ? 0 : latest - earliest);
    }

    /** The account of how the file was read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns the frames of a finished reading, or refuses with why they cannot be replayed. */
    public Recording recording() {
        if (obstacle.isPresent()) {
            throw new TraceException("cannot be replayed: " + obstacle.get());
        }
        Map<Integer, Double> weights = IntStream.range(0, framesOfSize.length)
                .filter(size -> framesOfSize[size] > 0)
                .boxed()
                .collect(Collectors.toMap(size -> size, size -> (double) framesOfSize[size]));
        return new Recording(log, earliest, lap(), rate(), FrameSizes.weighted(weights));
    }
}
