package dev.epon.runner.catalog;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.epon.core.plugin.Seed;
import dev.epon.runner.input.Faults;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Digests of code and of input files, so that a stored run is used again only if it would come out the same. */
public final class Fingerprints {
    private final Map<Path, String> ofLocation = new ConcurrentHashMap<>();

    /** The digest of the jar or folder that a class came from. */
    String of(Class<?> type) {
        // Code that cannot be read back must never match a stored run.
        return locationOf(type)
                .map(location -> ofLocation.computeIfAbsent(location, Fingerprints::ofCode))
                .orElseGet(Fingerprints::unmatched);
    }

    static String unmatched() {
        return UUID.randomUUID().toString();
    }

    static Optional<Path> locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null
                            || source.getLocation() == null
                            || !source.getLocation().getProtocol().equals("file")
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** The digest of a jar or a folder. A jar's own checksums serve, so building it again changes nothing. */
    static String ofCode(Path location) {
        Hasher hasher = Hashing.sha256().newHasher();
        try {
            if (Files.isDirectory(location)) {
                try (Stream<Path> files = Files.walk(location)) {
                    for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                        String name = location.relativize(file).toString();
                        if (isCode(name)) {
                            hasher.putUnencodedChars(name).putBytes(Files.readAllBytes(file));
                        }
                    }
                }
            } else {
                try (ZipFile jar = new ZipFile(location.toFile())) {
                    hasher.putLong(jar.stream()
                            .filter(entry -> !entry.isDirectory() && isCode(entry.getName()))
                            .mapToLong(entry -> new Seed(entry.getCrc())
                                    .child(entry.getName().hashCode())
                                    .value())
                            .sum());
                }
            }
        } catch (IOException e) {
            throw Faults.cannot("read", location, e);
        }
        return hasher.hash().toString();
    }

    private static boolean isCode(String name) {
        return !name.startsWith(Examples.FOLDER) && !name.startsWith("META-INF");
    }

    public static String ofFile(Path file) {
        try {
            return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
        } catch (IOException e) {
            throw Faults.cannot("read", file, e);
        }
    }

    public static String ofText(String text) {
        return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
    }
}
