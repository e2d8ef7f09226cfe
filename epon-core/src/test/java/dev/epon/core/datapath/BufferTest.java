package dev.epon.core.datapath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.epon.core.frame.Frame;
import dev.epon.core.frame.FrameListener;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BufferTest {
    private final List<Integer> dropped = new ArrayList<>();
    private final Buffer buffer = new Buffer(3, 1000, new FrameListener() {
        @Override
        public void dropped(long frame, long born, long time) {
            dropped.add(Frame.size(frame));
        }
    });

    private void offer(int queue, int... sizes) {
        for (int size : sizes) {
            buffer.expect(size);
            buffer.offer(queue, Frame.of(size, queue, 0, 0), 0, 0);
        }
    }

    @Test
    void sparesPinnedFrames() {
        offer(2, 500, 200);
        offer(1, 300);
        buffer.lane(2).pin(1);
        offer(0, 501, 500);
        assertThat(dropped).containsExactly(501, 200, 300);
        buffer.remove(buffer.lane(2), 0);
        assertThat(buffer.lane(2).pinned()).isZero();
    }

    @Test
    void aMarkLeavesWithItsFrame() {
        offer(2, 300, 300, 300);
        buffer.lane(2).mark();
        buffer.remove(buffer.lane(2), 0);
        offer(0, 500);
        offer(2, 100);
        assertThat(buffer.lane(2).count()).isEqualTo(2);
        assertThat(buffer.lane(2).marked()).isEqualTo(1);
    }

    @Test
    void getsItsRoomBackFromSentRefusedAndPushedOutFrames() {
        offer(2, 600, 600, 300);
        offer(0, 400);
        buffer.remove(buffer.lane(2), 0);
        buffer.expect(600);
        assertThat(buffer.hasRoomForAll()).isTrue();
        buffer.expect(1);
        assertThat(buffer.hasRoomForAll()).isFalse();
    }

    @Test
    void aLaneBehavesAsAListWhileItMovesGrowsAndShrinks() {
        SplittableRandom random = new SplittableRandom(1);
        Lane lane = new Lane();
        Deque<List<Long>> model = new ArrayDeque<>();
        int longest = 0;
        for (long step = 0; step < 90_000; step++) {
            // The lane hovers near empty, then grows, then drains.
            int action = model.isEmpty() ? 2 : random.nextInt(step / 30_000 == 1 ? 8 : 3);
            if (action == 0) {
                lane.removeFirst(1, Frame.size(lane.frame(0)));
                lane.release();
                model.removeFirst();
            } else if (action == 1) {
                lane.removeLast();
                model.removeLast();
            } else {
                long frame = Frame.of(64, 0, 0, (int) step);
                lane.add(frame, -step, 2 * step);
                model.add(List.of(frame, -step, 2 * step));
            }
            longest = Math.max(longest, lane.slots.length);
            if (step % 500 == 0) {
                assertThat(IntStream.range(0, lane.count())
                                .mapToObj(at -> List.of(lane.frame(at), lane.born(at), lane.arrival(at))))
                        .isEqualTo(List.copyOf(model));
            }
        }
        while (lane.count() > 1) {
            lane.removeFirst(1, 64);
            lane.release();
        }
        assertThat(lane.frame(0)).isEqualTo(model.getLast().get(0));
        assertThat(lane.slots.length).as("slots kept of %d", longest).isLessThan(longest / 2);
    }
}
