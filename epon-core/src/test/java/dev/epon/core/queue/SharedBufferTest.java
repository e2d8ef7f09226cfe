package dev.epon.core.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.epon.core.frame.Frame;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedBufferTest {
    private final List<Integer> dropped = new ArrayList<>();
    private final SharedBuffer buffer =
            new SharedBuffer(3, 1000, (frame, born, time) -> dropped.add(Frame.size(frame)));

    private void offer(int queue, int... sizes) {
        for (int size : sizes) {
            buffer.offer(queue, Frame.of(size, queue, 0, 0), 0, 0);
        }
    }

    @Test
    void fillsToTheLastByteAndCountsTheGapOnlyOnTheWire() {
        offer(1, 600, 400, 64);
        assertThat(dropped).containsExactly(64);
        assertThat(buffer.occupied()).isEqualTo(1000);
        assertThat(buffer.wireBytes(1)).isEqualTo(1040);
    }

    @Test
    void pushesOutTheNewestOfTheLowestQueueFirstAndNoMoreThanItMust() {
        offer(2, 100, 110);
        offer(1, 300, 200, 290);
        offer(0, 500);
        assertThat(dropped).containsExactly(110, 100, 290);
        assertThat(buffer.occupied()).isEqualTo(1000);
    }

    @Test
    void pushesOutNothingIfThatWouldNotMakeRoom() {
        offer(2, 100);
        offer(1, 900, 101);
        assertThat(dropped).containsExactly(101);
        assertThat(buffer.count(2)).isEqualTo(1);
    }

    @Test
    void refusesToShowOrRemoveWhatItDoesNotHold() {
        assertThatThrownBy(() -> buffer.frame(0, 0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> buffer.remove(0, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void integratesOccupancyOverSentPushedOutAndWaitingFrames() {
        buffer.offer(1, Frame.of(200, 1, 0, 0), 0, 10);
        buffer.offer(2, Frame.of(700, 2, 0, 0), 0, 20);
        buffer.offer(0, Frame.of(400, 0, 0, 0), 0, 50);
        buffer.remove(1, 70);
        assertThat(buffer.byteTime(100)).isEqualTo(200 * 60 + 700 * 30 + 400 * 50);
    }
}
