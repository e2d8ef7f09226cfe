package dev.epon.traffic.trace.table;

import dev.epon.core.units.Time;
import dev.epon.traffic.trace.format.Lengths;
import dev.epon.traffic.trace.format.SizeUnit;
import dev.epon.traffic.trace.format.TimeUnit;
import dev.epon.traffic.trace.format.Times;
import dev.epon.traffic.trace.input.Input;
import dev.epon.traffic.trace.input.TraceException;
import dev.epon.traffic.trace.input.Words;
import dev.epon.traffic.trace.recording.FrameLog;
import dev.epon.traffic.trace.recording.Recorder;
import dev.epon.traffic.trace.table.Separator.Row;
import dev.epon.traffic.trace.table.TextLines.Line;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a text trace. Below its header, every line is a row, a comment or an error: none is passed over. */
public final class TableReader {
    private static final int LINES_THAT_SHOW_THE_SHAPE = 300;
    private static final int MOST_LINES_IN_A_ROW = 100;
    /** A table does not say which frames are tagged, so it may have those with two tags. */
    private static final int TAGS = 2;

    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub)?totals?:?|sum(me)?:?|gesamt|mean|average|avg|min|max");

    private final TableOptions options;
    private final Recorder recorder;
    private final Table table;
    private final Columns columns;
    private final TimeCells times;
    private final SizeUnit sizeUnit;
    private final Lengths lengths;
    private final boolean numbered;
    private long rows;

    private TableReader(Table table, TableOptions options, Recorder recorder) {
        this.options = options;
        this.recorder = recorder;
        this.table = table;
        this.columns = new Columns(table, options, recorder.framing().classFrom());
        boolean video = columns.type != Columns.NONE || options.interval().isPresent();
        recorder.note(
                "format",
                (video ? "video frames" : columns.isWireshark() ? "Wireshark export" : "times and sizes")
                        + ", parted by " + table.separator().words);
        recorder.note(
                "rows",
                "from line " + table.first().number()
                        + table.header()
                                .map(line -> ", with the header on line " + line.number())
                                .orElse(", without a header"));
        this.numbered = columns.isNamed(0, Set.of("no", "number", "frame", "frameno", "framenumber", "index"))
                && Cells.isNumber(table.rows().get(0).cell(0));
        Units units = new Units(table, columns);
        this.times = timeCells(units);
        Units.Chosen<SizeUnit> size = units.ofSize(options.sizeUnit());
        recorder.note("size", columns.describe(columns.size) + ", in " + size);
        this.sizeUnit = size.unit();
        this.lengths = recorder.framing().lengths().orElse(video ? Lengths.PAYLOAD : usualLengths());
        recorder.note("lengths", Recorder.explain(lengths));
    }

    private TimeCells timeCells(Units units) {
        if (options.interval().isPresent()) {
            recorder.note("time", "a row every " + options.interval().get());
            return new TimeCells(TimeUnit.S, Optional.empty());
        }
        Optional<Times> kind = options.times()
                .or(() -> columns.isNamed(columns.time, Heading.GAPS)
                        ? Optional.of(Times.GAPS)
                        : columns.type == Columns.NONE ? Optional.empty() : Optional.of(Times.INSTANTS));
        Units.Chosen<TimeUnit> unit = units.ofTime(options.timeUnit());
        recorder.note(
                "time", columns.describe(columns.time) + ", " + Words.of(kind.orElse(Times.INSTANTS)) + " in " + unit);
        return new TimeCells(unit.unit(), kind);
    }

    private Lengths usualLengths() {
        if (columns.isNamed(columns.size, Set.of("iplen"))) {
            return Lengths.IP;
        }
        return columns.isWireshark() ? Lengths.NO_FCS : Lengths.FRAME;
    }

    /** Hands every row to the recorder. */
    public static void read(Input input, TableOptions options, Recorder recorder) throws IOException {
        TextLines lines = new TextLines(input);
        List<Line> first = lines.peek(LINES_THAT_SHOW_THE_SHAPE);
        if (first.stream()
                        .limit(3)
                        .flatMapToInt(line -> line.text().chars())
                        .filter(letter -> letter < '\t')
                        .count()
                > 2) {
            throw new TraceException("is not text, and has neither a pcap nor a pcapng header at offset 0");
        }
        Table table = Table.of(first, options);
        TableReader reader = new TableReader(table, options, recorder);
        for (int skipped = 0; skipped < table.preamble().size(); skipped++) {
            lines.next();
        }
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (!line.isComment()) {
                Row row = reader.row(line, lines);
                try {
                    reader.add(row, line);
                } catch (TraceException e) {
                    throw line.refused(e.reason());
                }
            }
        }
        reader.times.finish();
    }

    /** A row, with the further lines that a quoted cell runs over. */
    private Row row(Line line, TextLines lines) throws IOException {
        String text = line.text();
        Row row = table.separator().split(text);
        for (int joined = 1; row.open(); joined++) {
            Line more = joined < MOST_LINES_IN_A_ROW ? lines.next() : null;
            if (more == null) {
                throw line.refused("a quote is not closed; is the row cut off?");
            }
            text = text + "\n" + more.text();
            row = table.separator().split(text);
        }
        return row;
    }

    private void add(Row row, Line line) {
        // Wireshark's last column is free text, whose quotes and commas are not always escaped.
        boolean tooWide = row.width() > table.width()
                && !(columns.isNamed(table.width() - 1, Set.of("info"))
                        && line.text().startsWith("\""));
        if (tooWide || (row.width() < table.width() && table.separator() == Separator.SPACE)) {
            throw new TraceException(
                    Words.quoted(line.text()) + " has " + row.width() + " columns, not " + table.width()
                            + (tooWide && table.separator() == Separator.COMMA
                                    ? "; a comma within a number needs quotes"
                                    : ""));
        }
        if (isSummary(row)) {
            throw new TraceException(
                    Words.quoted(line.text()) + " is unlike the other rows; remove it if it sums them up");
        }
        long time = options.interval().isPresent()
                ? timeOfRow(options.interval().get())
                : times.read(row.cell(columns.time), line);
        long size = Cells.size(row.cell(columns.size), sizeUnit);
        int length = (int) (sizeUnit == SizeUnit.BITS ? (size + 7) / 8 : size);
        int mark = columns.mark == Columns.NONE
                ? FrameLog.UNMARKED
                : Cells.mark(row.cell(columns.mark), recorder.framing());
        recorder.count(time, length);
        recorder.send(time, length, lengths, lengths == Lengths.FRAME || lengths == Lengths.NO_FCS ? TAGS : 0, mark);
    }

    /** A spreadsheet's row of totals starts with a label, or lacks the number that the others start with. */
    private boolean isSummary(Row row) {
        String label = row.cell(0);
        if (columns.time == 0 || columns.size == 0 || (!label.isEmpty() && Character.isDigit(label.charAt(0)))) {
            return false;
        }
        return numbered || TOTAL.matcher(label).matches();
    }

    private long timeOfRow(Time interval) {
        return Math.min(Math.round((double) rows++ * ((double) interval.picos() / Time.NANOSECOND)), Recorder.FURTHEST);
    }
}
