package dev.epon.runner.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Errors and warnings about an input, gathered so that the user sees them all at once. */
public final class Problems {
    /** A sweep repeats a mistake with other figures; a few instances say enough. */
    private static final int MOST_OF_A_KIND = 3;

    private static final int MOST_SHOWN = 200;

    private record Problem(Place place, String text) {}

    private record Kind(Place place, String textWithoutFigures) {}

    private final Map<Kind, Set<Problem>> errors = new LinkedHashMap<>();
    private final Map<Kind, Set<Problem>> warnings = new LinkedHashMap<>();
    private final Set<String> brokenKeys = new HashSet<>();
    private final Set<Node> muted = Collections.newSetFromMap(new IdentityHashMap<>());

    public void error(Place place, String text) {
        add(errors, place, text);
    }

    /** Reports an error in a key's value, for which the reader goes on with a stand-in. */
    public void error(Place place, String key, String text) {
        spoil(key);
        error(place, text);
    }

    /** Notes that a key has a stand-in value, because of an error that is reported elsewhere. */
    public void spoil(String key) {
        brokenKeys.add(key);
    }

    /** Notes that a value is wrong and reported, so that reading it need not complain again. */
    public void mute(Node value) {
        muted.add(value);
    }

    boolean isMuted(Node value) {
        return muted.contains(value);
    }

    public void warn(Place place, String text) {
        add(warnings, place, text);
    }

    private static void add(Map<Kind, Set<Problem>> to, Place place, String text) {
        Kind kind = new Kind(place, text.replaceAll("'([^']*)'|[0-9.]+( [a-zA-Z/]+)?", "$1"));
        Set<Problem> alike = to.computeIfAbsent(kind, unused -> new LinkedHashSet<>());
        if (alike.size() < MOST_OF_A_KIND) {
            alike.add(new Problem(place, text));
        }
    }

    /** Whether none of these keys has a stand-in value, so that a check on them would not blame the user for ours. */
    public boolean sound(String... keys) {
        return Arrays.stream(keys).noneMatch(brokenKeys::contains);
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public List<String> warnings() {
        return lines(warnings);
    }

    public void throwIfAny() {
        if (hasErrors()) {
            throw new BadInputException(String.join("\n", lines(errors)));
        }
    }

    private static List<String> lines(Map<Kind, Set<Problem>> problems) {
        List<String> lines = problems.values().stream()
                .flatMap(Set::stream)
                .sorted(Comparator.comparing(
                                (Problem problem) -> problem.place().source())
                        .thenComparingInt(problem -> problem.place().line()))
                .map(problem -> problem.place() + ": " + problem.text().replaceAll("\\R", " "))
                .toList();
        return lines.size() <= MOST_SHOWN
                ? lines
                : Stream.concat(
                                lines.stream().limit(MOST_SHOWN),
                                Stream.of("and " + (lines.size() - MOST_SHOWN) + " more"))
                        .toList();
    }
}
