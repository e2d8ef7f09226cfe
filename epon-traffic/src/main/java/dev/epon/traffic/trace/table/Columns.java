package dev.epon.traffic.trace.table;

import dev.epon.traffic.trace.format.ClassFrom;
import dev.epon.traffic.trace.input.TraceException;
import dev.epon.traffic.trace.input.Words;
import dev.epon.traffic.trace.table.Separator.Row;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds which columns of a table hold what, from the parameters, the header or a well-known layout. Each is from 0. */
final class Columns {
    /** No such column. */
    static final int NONE = -1;

    private static final Pattern PICTURE_TYPE = Pattern.compile("(?i)I|P|B|H|PB|IDR|SI|SP");
    private static final Set<String> WIRESHARK = Set.of("no", "source", "destination", "protocol", "info");

    final int time;
    final int size;
    final int mark;
    /** The column of I, P and B that makes this a video trace. */
    final int type;

    private final Table table;

    Columns(Table table, TableOptions options, ClassFrom classFrom) {
        this.table = table;
        this.type = IntStream.range(0, table.width())
                .filter(this::holdsPictureTypes)
                .findFirst()
                .orElse(NONE);
        List<Integer> usual = usualColumns(options.interval().isPresent());
        this.time = options.interval().isPresent()
                ? NONE
                : find("time-column", options.timeColumn(), Heading.TIMES, usual.get(0));
        this.size = find("size-column", options.sizeColumn(), Heading.SIZES, usual.get(1));
        this.mark = switch (classFrom) {
            case SOURCE -> NONE;
            case DSCP -> find("class-column", options.classColumn(), List.of(Heading.DSCPS), NONE);
            case VLAN -> find("class-column", options.classColumn(), List.of(Heading.PRIORITIES), NONE);
        };
        if (time == size || mark == size || (mark != NONE && mark == time)) {
            throw new TraceException(
                    "one column cannot serve twice; give time-column, size-column and class-column apart");
        }
    }

    private boolean holdsPictureTypes(int column) {
        long types = table.rows().stream()
                .filter(row -> PICTURE_TYPE.matcher(row.cell(column)).matches())
                .count();
        return 2 * types > table.rows().size()
                && heading(column)
                        .map(heading -> heading.name().matches(".*(typ|frame|pic|slice).*"))
                        .orElse(true);
    }

    /** The time and size columns of the layouts that need no header. */
    private List<Integer> usualColumns(boolean timeless) {
        Row first = table.rows().get(0);
        List<Integer> filled = IntStream.range(0, first.width())
                .filter(column -> !first.cell(column).isEmpty())
                .boxed()
                .toList();
        int count = table.header().isPresent() ? 0 : filled.size();
        if (count >= 4 && filled.get(2) == type) {
            return List.of(filled.get(1), filled.get(3));
        } else if (count == 4 && filled.get(1) == type) {
            return filled.subList(2, 4);
        } else if (count == 1 || (count == 2 && filled.get(0) == type)) {
            return List.of(NONE, filled.get(count - 1));
        }
        return count == 2 && !timeless && type == NONE ? filled : List.of(NONE, NONE);
    }

    private int find(String parameter, Optional<String> given, List<Set<String>> names, int usual) {
        if (given.isPresent()) {
            return named(parameter, given.get());
        }
        for (Set<String> preferred : names) {
            List<Integer> found = matching(heading -> preferred.contains(heading.name()));
            if (!found.isEmpty()) {
                return single(parameter, found);
            }
        }
        if (usual == NONE) {
            throw refused("cannot tell which column holds the " + parameter.replace("-column", "") + "; give "
                    + parameter + (parameter.equals("time-column") ? ", or interval if there are no times" : ""));
        }
        return usual;
    }

    private int named(String parameter, String wanted) {
        if (wanted.matches("[1-9]\\d{0,5}") && Integer.parseInt(wanted) <= table.width()) {
            return Integer.parseInt(wanted) - 1;
        }
        List<Integer> exact = matching(heading -> heading.text().equalsIgnoreCase(wanted));
        List<Integer> found = exact.isEmpty() ? matching(heading -> heading.isCalled(wanted)) : exact;
        if (found.isEmpty()) {
            throw refused(parameter + " is " + Words.quoted(wanted) + ", but there is no such column");
        }
        return single(parameter, found);
    }

    private int single(String parameter, List<Integer> found) {
        if (found.size() > 1) {
            throw refused(describe(found.get(0)) + " and " + describe(found.get(1)) + " both fit; give " + parameter
                    + " as a number");
        }
        return found.get(0);
    }

    private List<Integer> matching(Predicate<Heading> test) {
        return IntStream.range(0, table.headings().size())
                .filter(column -> test.test(table.headings().get(column)))
                .boxed()
                .toList();
    }

    private TraceException refused(String cause) {
        String names = table.headings().stream()
                .limit(20)
                .map(heading -> Words.quoted(heading.text()))
                .collect(Collectors.joining(", "));
        return table.header()
                .map(line -> line.refused(cause + " (the columns are " + names + ")"))
                .orElseGet(() -> table.first()
                        .refused(cause + " (there is no header, and the columns are 1 to " + table.width() + ")"));
    }

    Optional<Heading> heading(int column) {
        return column >= 0 && column < table.headings().size()
                ? Optional.of(table.headings().get(column))
                : Optional.empty();
    }

    boolean isNamed(int column, Set<String> names) {
        return heading(column).filter(heading -> names.contains(heading.name())).isPresent();
    }

    /** Whether Wireshark or tshark exported it. */
    boolean isWireshark() {
        return isNamed(size, Set.of("framelen", "wscollength"))
                || (type == NONE
                        && isNamed(size, Set.of("length"))
                        && !matching(heading -> WIRESHARK.contains(heading.name()))
                                .isEmpty());
    }

    String describe(int column) {
        return "column " + (column + 1)
                + heading(column)
                        .map(heading -> " " + Words.quoted(heading.text()))
                        .orElse("");
    }
}
