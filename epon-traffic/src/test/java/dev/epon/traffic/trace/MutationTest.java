package dev.epon.traffic.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epon.traffic.trace.input.TraceException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MutationTest extends TraceFixture {
    private static final byte[] TELLING = text("0123456789.,;:-+eE \t\n\r\"#()[]\0");

    static Stream<byte[]> samples() throws IOException {
        byte[] pcap = Capture.pcap(Capture.ETHERNET)
                .record(1, 0, Capture.hex("MACS 8100 a001 8847 00001040 00002140 45b8"), 3000)
                .record(2, 5, Capture.hex("MACS 0800 4548"), 60)
                .bytes();
        return Stream.of(
                pcap,
                Capture.gzip(pcap),
                Capture.mixed(),
                text("Title\n  0.001 100\n  0.002 1500\n  1.25e1 64\n"),
                text(
                        "\"No.\",\"Time\",\"Length\",\"DSCP\",\"Info\"\n\"1\",\"2024-01-31 10:00:00.5\",\"60\",\"AF21\",\"a\"\n\"2\",\"2024-01-31 10:00:01+00:00\",\"90\",\"0\",\"b\"\n"),
                text("# Frame\tTime [ms]\tType\tSize [Bit]\n0\t0,0\tI\t24000\n2\t80,0\tP\t800\n1\t40,0\tB\t80\n"),
                "\ufefftime;size\r\nms;B\r\n0;100\r\n1,5;200\r\n".getBytes(StandardCharsets.UTF_16LE));
    }

    private static byte[] mutate(byte[] bytes, SplittableRandom random) {
        int at = random.nextInt(bytes.length);
        byte[] head = Arrays.copyOf(bytes, at + 1);
        byte[] changed = bytes.clone();
        switch (random.nextInt(6)) {
            case 0 -> changed[at] ^= (byte) (1 << random.nextInt(8));
            case 1 -> changed[at] = TELLING[random.nextInt(TELLING.length)];
            case 2 -> Arrays.fill(changed, at, Math.min(at + 4, bytes.length), (byte) random.nextInt(-1, 1));
            case 3 ->
                changed = Capture.join(head, Arrays.copyOfRange(bytes, random.nextInt(bytes.length), bytes.length));
            case 4 -> changed = head;
            default -> changed[at] = (byte) random.nextInt();
        }
        return changed;
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aDamagedTraceGivesFramesOrAnErrorThatNamesTheFile(byte[] sample) throws IOException {
        SplittableRandom random = new SplittableRandom(sample.length);
        assertThat(once(sample).sizes()).isNotEmpty();
        for (int round = 0; round < Integer.getInteger("mutations", 300); round++) {
            byte[] damaged = sample;
            for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                damaged = mutate(damaged, random);
            }
            try {
                assertThat(once(damaged, "class-from=" + (round % 4 == 0 ? "dscp" : "source"))
                                .sizes())
                        .isNotEmpty();
            } catch (TraceException e) {
                assertThat(e.reason())
                        .startsWith(folder.resolve("trace") + ": ")
                        .doesNotContain("Exception", "null", "\n")
                        .hasSizeLessThan(600);
            }
        }
    }
}
