package dev.epon.runner.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter err = new StringWriter();

    /** Five runs that take four steps each. */
    private void study(boolean interactive, int secondsPerStep) {
        AtomicLong clock = new AtomicLong();
        Terminal terminal = new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), interactive);
        try (Progress progress = new Progress(5, terminal, clock::get)) {
            for (int step = 0; step < 20; step++) {
                clock.addAndGet(TimeUnit.SECONDS.toNanos(secondsPerStep));
                progress.advance(0.25);
            }
        }
    }

    @Test
    void aShortStudyLeavesNothingInALog() {
        study(false, 1);
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aLongStudyLogsAPlainLineEveryHalfMinute() {
        study(false, 4);
        assertThat(err.toString().lines()).containsExactly("40% of 5 runs after 32 s", "80% of 5 runs after 64 s");
    }

    @Test
    void aTerminalGetsABarThatIsWipedAtTheEnd() {
        study(true, 4);
        assertThat(err.toString())
                .contains("\r5 runs 100% [")
                .doesNotContain("\n")
                .containsPattern("\r +\r");
    }
}
