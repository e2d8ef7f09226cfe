package dev.epon.traffic.trace.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrameSorterTest {
    @Test
    void sortingAndSeekingAgreeWithAPlainList() {
        record Entry(long time, int size, int mark) {}
        SplittableRandom random = new SplittableRandom(1);
        FrameSorter sorter = new FrameSorter(Long.MAX_VALUE);
        List<Entry> plain = new ArrayList<>();
        for (int i = 0; i < 200_000; i++) {
            Entry entry = new Entry(
                    random.nextLong() >> random.nextInt(1, 64), random.nextInt(64, 16_001), random.nextInt(-1, 64));
            plain.add(entry);
            sorter.add(entry.time(), entry.size(), entry.mark());
        }
        plain.sort(Comparator.comparingLong(Entry::time));
        FrameLog.Cursor cursor = sorter.sorted().cursor();
        List<Entry> sorted = new ArrayList<>();
        while (cursor.next()) {
            sorted.add(new Entry(cursor.time(), cursor.size(), cursor.mark()));
        }
        assertThat(sorted).isEqualTo(plain);
        for (int i = 1; i < plain.size(); i += 97) {
            if (plain.get(i - 1).time() < plain.get(i).time()) {
                assertThat(cursor.seek(plain.get(i - 1).time() + 1)).isTrue();
                assertThat(new Entry(cursor.time(), cursor.size(), cursor.mark()))
                        .isEqualTo(plain.get(i));
            }
        }
    }

    @Test
    void framesBeyondTheHeapAreRefusedWithAdvice() {
        FrameSorter sorter = new FrameSorter(100_000);
        assertThatThrownBy(() -> IntStream.range(0, 100_000).forEach(time -> sorter.add(time, 64, 0)))
                .hasMessageContaining("-Xmx");
    }
}
