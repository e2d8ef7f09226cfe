package dev.epon.core.network;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.epon.core.allocation.Algorithm;
import dev.epon.core.allocation.Allocator;
import dev.epon.core.allocation.Olt;
import dev.epon.core.allocation.Onu;
import dev.epon.core.allocation.OnuAgent;
import dev.epon.core.allocation.OnuContext;
import dev.epon.core.allocation.QueueLayout;
import dev.epon.core.allocation.Request;
import dev.epon.core.frame.Frame;
import dev.epon.core.frame.FrameSource;
import dev.epon.core.plugin.NoParameters;
import dev.epon.core.plugin.Plugin;
import dev.epon.core.plugin.PluginException;
import dev.epon.core.scheduler.Queues;
import dev.epon.core.scheduler.Scheduler;
import dev.epon.core.scheduler.SchedulerPlugin;
import dev.epon.core.units.Time;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the engine refuses from schedulers, ONU halves and sources. */
class OnuChecksTest {
    @Plugin(name = "stubborn")
    private record Stubborn(int queue) implements SchedulerPlugin<NoParameters> {
        @Override
        public Scheduler start(Queues queues, NoParameters none) {
            return room -> queue;
        }
    }

    private record Layout(int count, int classOfAll) implements QueueLayout, OnuAgent {
        @Override
        public int classOf(int queue) {
            return classOfAll;
        }

        @Override
        public int queueOf(int trafficClass, Onu entry, boolean fromBelow) {
            return 0;
        }

        @Override
        public Optional<QueueLayout> layout() {
            return Optional.of(this);
        }
    }

    /** Runs one ONU that has a frame of 1000 B in queue 0 and gets windows of 500 B. */
    private static AbstractThrowableAssert<?, ?> faultOf(OnuSpec onu, OnuAgent agent) {
        Algorithm algorithm = new Algorithm() {
            @Override
            public Allocator start(Olt olt) {
                return report -> olt.grant(report.onu(), 500);
            }

            @Override
            public OnuAgent startOnu(OnuContext context) {
                return agent;
            }
        };
        return assertThatThrownBy(() -> {
                    Pon pon = Pon.builder(new NetworkSpec("tested", algorithm).add(onu))
                            .build();
                    pon.offer(Frame.of(1000, 0, 0, 0), 0);
                    pon.advanceTo(Time.MILLISECOND);
                })
                .isInstanceOf(PluginException.class);
    }

    @ParameterizedTest
    @CsvSource({"0, whose next frame takes 1020 B with 500 B left", "1, which is empty", "3, which does not exist"})
    void aSchedulerMustChooseAFrameThatFits(int queue, String why) {
        faultOf(new OnuSpec().scheduler(new Stubborn(queue), new NoParameters()), OnuAgent.NONE)
                .hasMessage("at 300.672 us, 'stubborn' chose queue " + queue + " of ONU 1, " + why);
    }

    @Test
    void aRequestCannotBeNegative() {
        faultOf(new OnuSpec(), new OnuAgent() {
                    @Override
                    public void onReport(Request request) {
                        request.setBytes(0, -5);
                    }
                })
                .hasMessage("at 100 us, 'tested' made ONU 1 request -5 B");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, laid out 0 queues",
        "17, 0, laid out 17 queues",
        "1, 3, 'a queue for class 3, which does not exist'",
        "1, 0, 'sends class 1 to queue 0, which is not a queue of that class'"
    })
    void aLayoutMustGiveEachClassAQueueOfItsOwn(int count, int classOfAll, String why) {
        faultOf(new OnuSpec(), new Layout(count, classOfAll)).hasMessageContaining(why);
    }

    @Test
    void aSourceMustMakeLegalFramesInOrder() {
        Map<String, FrameSource> faulty = Map.of(
                "made a frame for -1 ps, which is out of order",
                arrivals -> arrivals.add(-1, 64),
                "made a frame of class 3, but there are 3 classes",
                arrivals -> arrivals.add(0, 64, 3),
                "a frame of 63 B is outside 64 to 16000 B",
                arrivals -> arrivals.add(0, 63),
                "a frame for 4 ps, which is out of order",
                arrivals -> arrivals.addAll(new long[] {5, 4}, new int[] {64, 64}, 2),
                "a frame of 16001 B",
                arrivals -> arrivals.addAll(new long[] {4, 5}, new int[] {64, 16_001}, 2),
                "its time never advances",
                arrivals -> arrivals.add(0, 1500));
        faulty.forEach((why, source) -> faultOf(new OnuSpec().source("model", 0, source), OnuAgent.NONE)
                .hasMessageContainingAll("'model'", why));
    }
}
