package dev.epon.runner.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What one {@code --plugins} path holds.
 *
 * @param sources Java files to compile
 * @param binaries jars and folders of classes
 */
public record PluginPath(Path given, List<Path> sources, List<Path> binaries) {
    private static final Path MAVEN_SOURCES = Path.of("src", "main", "java");
    private static final Path MAVEN_RESOURCES = Path.of("src", "main", "resources");

    public static PluginPath of(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        if (!Files.isDirectory(path)) {
            return hasEnding(path, ".java")
                    ? new PluginPath(path, List.of(path), List.of())
                    : new PluginPath(path, List.of(), List.of(path));
        }
        // In a Maven project the sources are the truth: what is in target may be stale.
        if (Files.isDirectory(path.resolve(MAVEN_SOURCES))) {
            Path resources = path.resolve(MAVEN_RESOURCES);
            return new PluginPath(
                    path,
                    sourcesIn(path.resolve(MAVEN_SOURCES)),
                    Files.isDirectory(resources) ? List.of(resources) : List.of());
        }
        List<Path> binaries = new ArrayList<>(find(path, 1, ".jar"));
        binaries.removeIf(jar -> hasEnding(jar, "-sources.jar") || hasEnding(jar, "-javadoc.jar"));
        // Beside jars, as in a build's output folder, deeper classes are what the jars were made from.
        if (!find(path, binaries.isEmpty() ? Integer.MAX_VALUE : 1, ".class").isEmpty()) {
            binaries.add(path);
        }
        return new PluginPath(path, sourcesIn(path), binaries);
    }

    private static List<Path> sourcesIn(Path folder) throws IOException {
        return find(folder, Integer.MAX_VALUE, ".java").stream()
                .filter(file -> !file.endsWith("module-info.java"))
                .toList();
    }

    /** The files that a copy needs. None for a folder of loose classes, as they may read any file beside them. */
    public List<Path> files() throws IOException {
        if (Files.isDirectory(given) && binaries.contains(given)) {
            return List.of();
        }
        List<Path> files = new ArrayList<>(sources);
        for (Path binary : binaries) {
            files.addAll(Files.isDirectory(binary) ? find(binary, Integer.MAX_VALUE, "") : List.of(binary));
        }
        return files;
    }

    /** The files in a folder that have an ending, in the order of their paths. */
    public static List<Path> find(Path folder, int depth, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder.toRealPath(), depth)) {
            Path real = folder.toRealPath();
            return files.filter(file -> hasEnding(file, ending) && Files.isRegularFile(file))
                    .map(file -> folder.resolve(real.relativize(file).toString()))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static boolean hasEnding(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
