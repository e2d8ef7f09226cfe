package dev.epon.benchmarks.micro;

import dev.epon.core.frame.Frame;
import dev.epon.core.plugin.Seed;
import dev.epon.core.queue.SharedBuffer;
import dev.epon.traffic.FrameSizes;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The cost of taking a frame through three class queues in a shared buffer. */
@State(Scope.Thread)
public class Buffers {
    private static final int CLASSES = 3;
    private static final int FRAMES = 4096;
    private static final int BURST = 32;

    private final long[] frames = new long[FRAMES];
    private final SharedBuffer roomy = new SharedBuffer(CLASSES, 10_000_000, (frame, born, time) -> dropped());
    private final SharedBuffer tight = new SharedBuffer(CLASSES, 8_000, (frame, born, time) -> dropped());
    private long now;
    private long digest;

    /** Draws the frames, with trimodal sizes and any class. */
    public Buffers() {
        RandomGenerator random = new Seed(1).random();
        FrameSizes sizes = FrameSizes.trimodal();
        Arrays.setAll(frames, tag -> Frame.of(sizes.draw(random.nextLong()), random.nextInt(CLASSES), 0, tag));
    }

    /** Every frame fits. */
    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public long frame() {
        return pass(roomy);
    }

    /** About half of the bytes are refused or pushed out. */
    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public long frameInOverload() {
        return pass(tight);
    }

    private long pass(SharedBuffer buffer) {
        for (int first = 0; first < FRAMES; first += BURST) {
            for (int i = first; i < first + BURST; i++) {
                now++;
                buffer.offer(Frame.trafficClass(frames[i]), frames[i], now, now);
            }
            for (int queue = 0; queue < CLASSES; queue++) {
                while (buffer.count(queue) > 0) {
                    digest += buffer.frame(queue, 0) + buffer.born(queue, 0);
                    buffer.remove(queue, now);
                }
            }
        }
        return digest;
    }

    private void dropped() {
        digest++;
    }
}
