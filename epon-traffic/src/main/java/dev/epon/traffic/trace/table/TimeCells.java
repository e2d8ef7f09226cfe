package dev.epon.traffic.trace.table;

import dev.epon.traffic.trace.format.TimeUnit;
import dev.epon.traffic.trace.format.Times;
import dev.epon.traffic.trace.input.TraceException;
import dev.epon.traffic.trace.input.Words;
import dev.epon.traffic.trace.recording.Recorder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of times into nanoseconds, and refuses one whose cells together leave their meaning in doubt. */
final class TimeCells {
    private static final long SECOND = 1_000_000_000;
    private static final long DAY = 86_400;
    private static final BigDecimal FURTHEST = BigDecimal.valueOf(Recorder.FURTHEST);
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{4})[-/](\\d\\d)[-/](\\d\\d)[T ])?(\\d\\d?):(\\d\\d):(\\d\\d)([.,]\\d{1,18})? ?(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final int ROWS_THAT_SHOW_A_TREND = 16;

    private enum Form {
        NUMBER,
        TIME_OF_DAY,
        DATE
    }

    private final int digits;
    private final boolean gaps;
    private final boolean expectsTrend;
    private @Nullable Form form;
    private @Nullable TraceException doubtfulComma;
    private @Nullable TraceException doubtfulPoint;
    private @Nullable TraceException firstFall;
    private boolean surelyComma;
    private boolean anyPoint;
    private long previous;
    private long least = Long.MAX_VALUE;
    private long greatest = Long.MIN_VALUE;
    private long rows;
    private long falls;
    private long fallsToTheStart;

    /** Without {@code times}, they are instants, and must look so. */
    TimeCells(TimeUnit unit, Optional<Times> times) {
        this.digits = switch (unit) {
            case S -> 9;
            case MS -> 6;
            case US -> 3;
            case NS -> 0;
        };
        this.gaps = times.equals(Optional.of(Times.GAPS));
        this.expectsTrend = times.isEmpty();
    }

    long read(String cell, TextLines.Line line) {
        long value = cell.contains(":") ? clock(cell) : number(cell, line);
        if (gaps && (value < 0 || form != Form.NUMBER)) {
            throw new TraceException(Words.quoted(cell) + " cannot be a gap between rows");
        }
        long time = gaps ? checked(BigDecimal.valueOf(previous + value), cell) : value;
        least = Math.min(least, time);
        greatest = Math.max(greatest, time);
        if (rows++ > 0 && time < previous) {
            falls++;
            fallsToTheStart += time > least && time - least < greatest - time ? 1 : 0;
            if (firstFall == null) {
                firstFall = line.refused("the times fall here and keep falling back, so they may be gaps between rows;"
                        + " give times, which is gaps or instants");
            }
        }
        previous = time;
        return time;
    }

    private long number(String cell, TextLines.Line line) {
        BigDecimal number = Cells.number("time", cell);
        expect(Form.NUMBER, cell);
        boolean comma = cell.contains(",");
        anyPoint |= cell.contains(".");
        if (!Cells.isAmbiguous(cell)) {
            surelyComma |= comma;
        } else if (comma && doubtfulComma == null) {
            doubtfulComma = doubt(cell, line);
        } else if (!comma && doubtfulPoint == null) {
            doubtfulPoint = doubt(cell, line);
        }
        return checked(number.movePointRight(digits), cell);
    }

    private static TraceException doubt(String cell, TextLines.Line line) {
        return line.refused(Cells.ambiguous("time", cell, "write all times with a decimal point and no other mark")
                .reason());
    }

    private long clock(String cell) {
        Matcher parts = CLOCK.matcher(cell.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new TraceException("the time " + Words.quoted(cell)
                    + " is not a number, nor like 13:05:09.25 or 2024-01-31 13:05:09.25; export times in seconds");
        }
        expect(parts.group(1) == null ? Form.TIME_OF_DAY : Form.DATE, cell);
        IntFunction<Integer> part = group -> Integer.valueOf(parts.group(group));
        long seconds;
        try {
            seconds = LocalTime.of(part.apply(4), part.apply(5), part.apply(6)).toSecondOfDay();
            if (parts.group(8) != null) {
                seconds -= ZoneOffset.of(parts.group(8).replace("UTC", "Z")).getTotalSeconds();
            }
            if (form == Form.DATE) {
                seconds += DAY
                        * LocalDate.of(part.apply(1), part.apply(2), part.apply(3))
                                .toEpochDay();
            } else if (rows > 0) {
                // A time of day lies within twelve hours of the one before, which carries it over midnight.
                seconds += DAY * Math.floorDiv(previous / SECOND - seconds + DAY / 2, DAY);
            }
        } catch (DateTimeException e) {
            throw new TraceException("the time " + Words.quoted(cell) + " does not exist");
        }
        BigDecimal fraction = parts.group(7) == null ? BigDecimal.ZERO : Cells.number("time", parts.group(7));
        return checked(fraction.add(BigDecimal.valueOf(seconds)).movePointRight(9), cell);
    }

    private void expect(Form found, String cell) {
        if (form != null && form != found) {
            throw new TraceException("the time " + Words.quoted(cell) + " has another form than those before it");
        }
        form = found;
    }

    private static long checked(BigDecimal nanos, String cell) {
        if (nanos.abs().compareTo(FURTHEST) > 0) {
            throw new TraceException(
                    "the time " + Words.quoted(cell) + " is too large; if its unit is another, give time-unit");
        }
        return nanos.setScale(0, RoundingMode.HALF_UP).longValue();
    }

    /** Refuses what only the whole column shows. */
    void finish() {
        if (doubtfulComma != null && (anyPoint || !surelyComma)) {
            throw doubtfulComma;
        }
        if (doubtfulPoint != null && surelyComma) {
            throw doubtfulPoint;
        }
        // Gaps fall every other row, mostly to the lower half of their range. Reordered instants still drift upward.
        if (firstFall != null
                && expectsTrend
                && rows >= ROWS_THAT_SHOW_A_TREND
                && 5 * falls > rows
                && 2 * fallsToTheStart > falls) {
            throw firstFall;
        }
    }
}
