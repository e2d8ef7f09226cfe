package dev.epon.runner.slurm;

import com.google.common.io.MoreFiles;
import dev.epon.runner.catalog.PluginPath;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Copies of the user's plugins as they were at submission. They are kept in an archive: loose sources would be compiled
 * twice if the results lie inside a plugin folder.
 */
final class FrozenPlugins {
    private static final String ARCHIVE = "plugins.zip";

    /** One {@code --plugins} path: absolute, or if it is frozen, its name in the archive. */
    record Entry(String path, boolean frozen) {}

    private FrozenPlugins() {}

    static List<Entry> freeze(List<Path> paths, Path submission) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (FileSystem zip = FileSystems.newFileSystem(submission.resolve(ARCHIVE), Map.of("create", "true"))) {
            for (Path path : paths) {
                List<Path> files = PluginPath.of(path).files();
                for (Path file : files) {
                    copy(file, zip.getPath(nameOf(file)));
                }
                entries.add(
                        files.isEmpty()
                                ? new Entry(path.toAbsolutePath().toString(), false)
                                : new Entry(nameOf(path), true));
            }
        }
        return entries;
    }

    /** Unpacks the plugins into a folder, and returns the paths that stand for the user's. */
    static List<Path> thaw(List<Entry> entries, Path submission, Path into) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(submission.resolve(ARCHIVE))) {
            for (Path file : PluginPath.find(zip.getPath("/"), Integer.MAX_VALUE, "")) {
                copy(file, into.resolve(file.toString().substring(1)));
            }
        }
        return entries.stream()
                .map(entry -> entry.frozen() ? into.resolve(entry.path()) : Path.of(entry.path()))
                .toList();
    }

    /** The whole path, so that paths which overlap still do. A backslash would part a name in the archive. */
    private static String nameOf(Path file) {
        return file.toAbsolutePath().normalize().toString().substring(1).replace("\\", "%5C");
    }

    private static void copy(Path from, Path to) throws IOException {
        MoreFiles.createParentDirectories(to);
        Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
    }
}
