package dev.epon.core.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.epon.core.allocation.Algorithm;
import dev.epon.core.allocation.Allocator;
import dev.epon.core.allocation.Gate;
import dev.epon.core.allocation.Olt;
import dev.epon.core.allocation.OnuAgent;
import dev.epon.core.allocation.OnuContext;
import dev.epon.core.frame.Frame;
import dev.epon.core.network.NetworkSpec;
import dev.epon.core.network.OnuSpec;
import dev.epon.core.network.Pon;
import dev.epon.core.network.PonListener;
import dev.epon.core.plugin.NoParameters;
import dev.epon.core.plugin.PluginInfo;
import dev.epon.core.units.Ratio;
import dev.epon.core.units.Size;
import dev.epon.core.units.Time;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worked examples. A frame is written as its class, E, A or B, and its wire size. */
class SchedulersTest {
    private static final String CLASSES = "EAB";

    private final List<String> sent = new ArrayList<>();
    private final List<Long> requested = new ArrayList<>();

    /**
     * Runs one ONU at 20 km with a guaranteed window of 1000 B. The first frames arrive before its first REPORT, the
     * late ones just after, and then it is granted the windows.
     */
    private <P extends Record> String send(
            SchedulerPlugin<P> plugin, P parameters, String first, String late, long... windows) {
        Iterator<Long> grants = LongStream.of(windows).iterator();
        Algorithm algorithm = olt -> report -> {
            requested.add(report.bytes());
            olt.grant(report.onu(), grants.hasNext() ? grants.next() : 0);
        };
        OnuSpec onu = new OnuSpec().maxWindow(new Size(1000)).scheduler(plugin, parameters);
        Pon pon = Pon.builder(new NetworkSpec("listed", algorithm).add(onu))
                .listener(new PonListener() {
                    @Override
                    public void delivered(long frame, long born, long left, long received) {
                        sent.add("" + CLASSES.charAt(Frame.trafficClass(frame)) + Frame.wireSize(frame));
                    }
                })
                .build();
        offer(pon, first, 0);
        offer(pon, late, 150 * Time.MICROSECOND);
        pon.advanceTo(5 * Time.MILLISECOND);
        return String.join(" ", sent);
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void aWindowOpensAfterItsGateAndItsFirstFrameWhateverTheSchedulerSees(boolean onlyTheFirstFrame) {
        List<String> calls = new ArrayList<>();
        OnuAgent agent = new OnuAgent() {
            @Override
            public void onGate(Gate gate) {
                calls.add("GATE of " + gate.window());
            }

            @Override
            public Optional<Scheduler> scheduler(Queues queues) {
                return Optional.of(new Scheduler() {
                    @Override
                    public int next(long room) {
                        return NONE;
                    }

                    @Override
                    public boolean seesOnlyTheFirstFrame() {
                        return onlyTheFirstFrame;
                    }

                    @Override
                    public void onWindow(long bytes) {
                        calls.add("window for " + queues.frames(0));
                    }
                });
            }
        };
        Algorithm algorithm = new Algorithm() {
            @Override
            public Allocator start(Olt olt) {
                return report -> olt.grant(report.onu(), 1000);
            }

            @Override
            public OnuAgent startOnu(OnuContext context) {
                return agent;
            }
        };
        Pon pon = Pon.builder(new NetworkSpec("fixed", algorithm).add(new OnuSpec()))
                .build();
        offer(pon, "E120", 200 * Time.MICROSECOND);
        pon.advanceTo(450 * Time.MICROSECOND);
        assertThat(calls).containsExactly("GATE of 0", "GATE of 1000", "window for 1");
    }

    private static void offer(Pon pon, String frames, long from) {
        Matcher frame = Pattern.compile("([EAB])(\\d+)").matcher(frames);
        while (frame.find()) {
            int size = Integer.parseInt(frame.group(2)) - 20;
            pon.offer(Frame.of(size, CLASSES.indexOf(frame.group(1)), 0, 0), from + frame.start());
        }
    }

    @Test
    void strictPriorityLetsLateHighFramesTakeTheWindowAndNeverSkipsAHead() {
        assertThat(send(new StrictPriority(), new NoParameters(), "B100 A500 A400", "E300", 1000))
                .isEqualTo("E300 A500");
    }

    @Test
    void fifoKeepsTheOrderOfArrival() {
        assertThat(send(new Fifo(), new NoParameters(), "B100 E200 A500 B400 E100", "", 1000))
                .isEqualTo("B100 E200 A500");
    }

    @Test
    void twoStageReportsAndSendsOnlyWhatFitsItsSecondStage() {
        assertThat(send(new TwoStage(), new NoParameters(), "B100 A500 E300 A400", "E200", 1000, 1000))
                .isEqualTo("E300 A500 E200 A400 B100");
        assertThat(requested).startsWith(800L, 700L, 0L);
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, 2000, A500 A600 B100",
        "true, false, 2000, A500 A600 B100 E300",
        "true, false, 1000, A500",
        "false, true, 1000, A500 B100",
        "true, true, 1000, A500 B100 E300"
    })
    void reportedFirstPutsNewerFramesLast(boolean unreported, boolean backfill, long window, String expected) {
        ReportedFirst.Parameters parameters = new ReportedFirst.Parameters(unreported, backfill);
        assertThat(send(new ReportedFirst(), parameters, "B100 A500 A600", "E300", window))
                .isEqualTo(expected);
    }

    @Test
    void classShareKeepsEachShareAndPassesOnTheRestByPriority() {
        // The shares are 200, 400 and 400 B; AF leaves 300 B of its own.
        ClassShare.Parameters defaults = PluginInfo.of(new ClassShare()).defaults();
        assertThat(send(new ClassShare(), defaults, "E200 E200 E200 A100 B200 B200 B100", "", 1000))
                .isEqualTo("E200 A100 B200 B200 E200 B100");
    }

    @Test
    void classShareRefusesMoreThanAWindow() {
        assertThatThrownBy(() -> new ClassShare.Parameters(List.of(new Ratio(0.6), new Ratio(0.5))))
                .hasMessage("the shares add up to 110%, over 100%");
    }

    @Test
    void deficitRoundRobinCarriesCreditAndTurnsIntoTheNextWindow() {
        // Quanta of 3076 and 1538 B. BE sends one frame in its first turn, and two with the 538 B that it saved.
        DeficitRoundRobin.Parameters weights = new DeficitRoundRobin.Parameters(List.of(2.0, 1.0, 1.0));
        assertThat(send(new DeficitRoundRobin(), weights, "E1500 ".repeat(5) + "B1000 ".repeat(4), "", 2000, 9000))
                .isEqualTo("E1500 E1500 B1000 E1500 E1500 B1000 B1000 E1500");
    }

    @Test
    void aListPerClassMustMatchTheClasses() {
        DeficitRoundRobin.Parameters two = new DeficitRoundRobin.Parameters(List.of(2.0, 1.0));
        assertThatThrownBy(() -> send(new DeficitRoundRobin(), two, "", ""))
                .hasMessageContainingAll("'deficit-round-robin'", "2 weights for 3 classes");
    }

    @Test
    void allSixAreFoundByName() {
        List<String> names = new ArrayList<>();
        for (SchedulerPlugin<?> plugin : ServiceLoader.load(SchedulerPlugin.class)) {
            names.add(PluginInfo.of(plugin).name());
        }
        assertThat(names)
                .containsExactlyInAnyOrder(
                        "strict-priority", "fifo", "two-stage", "reported-first", "class-share", "deficit-round-robin");
    }
}
