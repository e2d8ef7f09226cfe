package dev.epon.traffic.trace.table;

import dev.epon.traffic.trace.input.Input;
import dev.epon.traffic.trace.input.TraceException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes a text file into lines that hold something, whatever its encoding and line ends. */
final class TextLines {
    private static final int LONGEST_LINE = 1 << 16;
    /** More than a spreadsheet has. */
    private static final int MOST_EMPTY_ROWS = 2_000_000;

    private static final Pattern COMMENT = Pattern.compile("(?!#N/A|#[A-Z/0]+[!?]|#{3,}[,;\t]\\s*\\d)(#+|%+|//)");

    /** A line and its number from 1. */
    record Line(long number, String text) {
        /** A spreadsheet's error value, such as #N/A, is not a comment. */
        boolean isComment() {
            String start = text.stripLeading();
            return !start.isEmpty()
                    && "#%/".indexOf(start.charAt(0)) >= 0
                    && COMMENT.matcher(start).lookingAt();
        }

        String uncommented() {
            return isComment() ? COMMENT.matcher(text).replaceFirst("") : text;
        }

        TraceException refused(String cause) {
            return new TraceException(cause).at("line " + number);
        }
    }

    private final Reader reader;
    private final Charset charset;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder text = new StringBuilder();
    private final Deque<Line> ahead = new ArrayDeque<>();
    private int at;
    private int end;
    private long number;
    private boolean afterReturn;
    private boolean ascii;

    TextLines(Input input) throws IOException {
        charset = charset(HexFormat.of().formatHex(input.peek(4)));
        reader = new InputStreamReader(input, charset);
    }

    /** Wide text shows by its byte-order mark or its zero bytes. Other text is kept as bytes until a line is whole. */
    private static Charset charset(String start) {
        if (start.matches("fffe0000|0000feff")) {
            return Charset.forName("UTF-32");
        } else if (start.matches("fffe.*|(?!00)..00(?!00)..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("feff.*|00(?!00)..00(?!00)..") ? StandardCharsets.UTF_16BE : StandardCharsets.ISO_8859_1;
    }

    /** The first lines, which are left to be read. */
    List<Line> peek(int count) throws IOException {
        while (ahead.size() < count) {
            Line line = read();
            if (line == null) {
                break;
            }
            ahead.add(line);
        }
        return List.copyOf(ahead);
    }

    @Nullable
    Line next() throws IOException {
        return ahead.isEmpty() ? read() : ahead.poll();
    }

    private @Nullable Line read() throws IOException {
        for (int empty = 0; readRaw(); empty++) {
            String line = decoded();
            if (!isEmpty(line)) {
                return new Line(number, line);
            }
            if (empty == MOST_EMPTY_ROWS) {
                throw new Line(number, line)
                        .refused("is beyond the limit of " + MOST_EMPTY_ROWS + " empty rows on end");
            }
        }
        return null;
    }

    /** Nothing but separators, empty quotes, a code fence or the end-of-file mark of DOS. */
    private static boolean isEmpty(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (" \t\f,;|`\"\u001a".indexOf(line.charAt(i)) < 0) {
                return false;
            }
        }
        return !line.strip().equals("\"");
    }

    private boolean readRaw() throws IOException {
        text.setLength(0);
        number++;
        ascii = true;
        while (at < end || refill()) {
            char next = buffer[at++];
            boolean secondHalf = afterReturn && next == '\n';
            afterReturn = next == '\r';
            if (next != '\n' && next != '\r') {
                text.append(next);
                ascii &= next < 0x80;
            } else if (!secondHalf) {
                return true;
            }
            if (text.length() > LONGEST_LINE) {
                throw new Line(number, "")
                        .refused("is beyond the limit of " + LONGEST_LINE + " characters; is this a trace?");
            }
        }
        return text.length() > 0;
    }

    private boolean refill() throws IOException {
        at = 0;
        end = reader.read(buffer);
        return end > 0;
    }

    /** Numbers are the same in every code page, so one that is not UTF-8 can only be misread in its words. */
    private String decoded() {
        String line = text.toString();
        if (ascii) {
            return line;
        }
        if (charset.equals(StandardCharsets.ISO_8859_1)) {
            byte[] bytes = line.getBytes(charset);
            try {
                line = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                line = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        // Superscripts are kept from turning into digits; no-break spaces and full-width forms become plain.
        return Normalizer.normalize(line.replaceAll("\\p{No}", "?"), Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replace('\u2212', '-')
                .replace('\u03bc', 'u');
    }
}
