package dev.epon.traffic.trace.input;

import java.math.BigDecimal;
import java.util.Locale;

/** Puts values into messages. */
public final class Words {
    private static final int LONGEST = 60;

    private Words() {}

    /** Nanoseconds as exact seconds. */
    public static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString() + " s";
    }

    /** Text from a file, short and without control characters. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
        return "'" + shown.replace('\t', ' ').replaceAll("\\p{C}", "?") + "'";
    }

    /** A constant as a scenario spells it. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
