package dev.epon.runner.catalog;

import com.google.common.base.Suppliers;
import dev.epon.core.network.Pon;
import dev.epon.core.plugin.Configurable;
import dev.epon.core.plugin.PluginInfo;
import dev.epon.dba.DbaPlugin;
import dev.epon.runner.input.BadInputException;
import dev.epon.runner.input.Spelling;
import dev.epon.traffic.TrafficPlugin;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every plugin that a scenario can name: those that ServiceLoader finds, and those that the user brings. */
public final class Catalog {
    private final Map<Kind, SortedMap<String, Installed<?>>> plugins = new EnumMap<>(Kind.class);
    private final Fingerprints fingerprints = new Fingerprints();
    private final List<String> errors = new ArrayList<>();

    /**
     * Gathers the plugins.
     *
     * @param paths jars, folders and Java files
     * @param instances plugins that a program hands in
     */
    public Catalog(List<Path> paths, List<Configurable<?>> instances) {
        for (Kind kind : Kind.values()) {
            plugins.put(kind, new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
            try {
                for (Object plugin : ServiceLoader.load(kind.type(), Catalog.class.getClassLoader())) {
                    if (instances.stream().noneMatch(given -> given.getClass() == plugin.getClass())) {
                        addFromClassPath((Configurable<?>) plugin, false);
                    }
                }
            } catch (ServiceConfigurationError e) {
                errors.add("a plugin on the class path cannot be loaded: " + e.getMessage());
            }
        }
        instances.forEach(plugin -> addFromClassPath(plugin, hasFields(plugin.getClass())));
        if (!paths.isEmpty()) {
            UserPlugins user = UserPlugins.load(paths, errors);
            user.found().forEach(found -> add(found.plugin(), found.origin(), user::fingerprint));
        }
        if (!errors.isEmpty()) {
            throw new BadInputException(String.join("\n", errors));
        }
    }

    /** What a program has put into an object is in no jar, so the runs of such a plugin must match no stored run. */
    private void addFromClassPath(Configurable<?> plugin, boolean holdsValues) {
        add(
                plugin,
                plugin.getClass().getName(),
                Suppliers.memoize(() -> holdsValues ? Fingerprints.unmatched() : fingerprints.of(plugin.getClass())));
    }

    private static boolean hasFields(@Nullable Class<?> type) {
        return type != null
                && (Stream.of(type.getDeclaredFields()).anyMatch(field -> !Modifier.isStatic(field.getModifiers()))
                        || hasFields(type.getSuperclass()));
    }

    private <P extends Record> void add(Configurable<P> plugin, String origin, Supplier<String> code) {
        PluginInfo<P> info;
        try {
            info = PluginInfo.of(plugin);
        } catch (IllegalArgumentException e) {
            errors.add(origin + ": " + e.getMessage());
            return;
        }
        for (Kind kind : Kind.values()) {
            if (kind.type().isInstance(plugin)) {
                Installed<?> other =
                        of(kind).putIfAbsent(info.name(), new Installed<>(kind, plugin, info, origin, code));
                if (other != null) {
                    errors.add(origin + ": duplicate name: the " + kind.noun() + " '" + info.name() + "' is already "
                            + other.origin() + "; give yours another name in its @Plugin");
                }
            }
        }
    }

    private SortedMap<String, Installed<?>> of(Kind kind) {
        return Objects.requireNonNull(plugins.get(kind));
    }

    /** The plugins of a kind, by name. */
    public List<Installed<?>> all(Kind kind) {
        return List.copyOf(of(kind).values());
    }

    /** The plugin of this name in any letter case; an unknown name is refused with the known ones. */
    public Installed<?> get(Kind kind, String name) {
        Installed<?> found = of(kind).get(name);
        if (found == null) {
            throw new BadInputException(Spelling.unknown(kind.noun(), name, of(kind).keySet()));
        }
        return found;
    }

    /** A fingerprint of the code that every run depends on. */
    public String productCode() {
        return Stream.of(Pon.class, TrafficPlugin.class, DbaPlugin.class, Catalog.class)
                .map(fingerprints::of)
                .collect(Collectors.joining(" "));
    }
}
