package dev.epon.traffic.trace;

import dev.epon.traffic.trace.input.Words;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a trace holds as it was recorded, before anything is added, padded or split.
 *
 * @param frames the number of packets or rows
 * @param bytes the sum of their original lengths
 * @param duration the time from the earliest to the latest
 * @param notes how it was read, each as {@code topic: words}; the wording is for people and may change
 */
public record TraceSummary(long frames, long bytes, Duration duration, List<String> notes) {
    /** Copies the notes. */
    public TraceSummary {
        notes = List.copyOf(notes);
    }

    /** Returns the lines {@code frames: N}, {@code bytes: N} and {@code duration: SECONDS s}, then the notes. */
    public List<String> lines() {
        Stream<String> counts =
                Stream.of("frames: " + frames, "bytes: " + bytes, "duration: " + Words.seconds(duration.toNanos()));
        return Stream.concat(counts, notes.stream()).toList();
    }
}
