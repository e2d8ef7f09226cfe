package dev.epon.traffic.trace;

import dev.epon.traffic.trace.input.TraceException;
import dev.epon.traffic.trace.recording.Framing;
import dev.epon.traffic.trace.recording.Recording;
import dev.epon.traffic.trace.table.TableOptions;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;

/** The traces read so far. One that no run is playing gives way when the heap is short, and an edited one is reread. */
final class Recordings {
    private record Key(Path file, Framing framing, TableOptions options, long size, FileTime modified) {}

    private final Map<Key, SoftReference<Recording>> read = new HashMap<>();
    private final Map<Key, String> refused = new HashMap<>();

    /** One thread reads at a time, so that no file is ever in memory twice. */
    synchronized Recording playable(Trace.Parameters parameters) {
        BasicFileAttributes file = TraceFile.attributes(parameters.file());
        Key key = new Key(
                parameters.file().toAbsolutePath(),
                parameters.framing(),
                parameters.tableOptions(),
                file.size(),
                file.lastModifiedTime());
        SoftReference<Recording> kept = read.get(key);
        Recording recording = kept == null ? null : kept.get();
        if (recording != null) {
            return recording;
        }
        String known = refused.get(key);
        if (known != null) {
            throw new TraceException(known);
        }
        try {
            recording = TraceFile.recording(parameters);
        } catch (TraceException e) {
            refused.put(key, e.reason());
            throw e;
        }
        read.put(key, new SoftReference<>(recording));
        return recording;
    }
}
