package dev.epon.core.network;

import static dev.epon.core.network.StandardRun.MS;
import static dev.epon.core.network.StandardRun.QUANTUM;
import static dev.epon.core.network.StandardRun.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import dev.epon.core.allocation.Algorithm;
import dev.epon.core.allocation.Onu;
import dev.epon.core.allocation.ReportPosition;
import dev.epon.core.frame.Frame;
import dev.epon.core.mpcp.MpcpMessage;
import dev.epon.core.plugin.PluginException;
import dev.epon.core.units.Distance;
import dev.epon.core.units.Rate;
import dev.epon.core.units.Size;
import dev.epon.core.units.Time;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardLimitsTest {
    private static final Rate TEN_GIGABIT = new Rate(1e10);

    private final SplittableRandom random = new SplittableRandom(77);

    private static StandardRun backlog(NetworkSpec network, int frames, int size) {
        StandardRun run = new StandardRun(network.add(new OnuSpec())).until(2 * MS);
        for (int frame = 0; frame < frames; frame++) {
            run.pon.offer(Frame.of(size, 0, 0, 0), 2 * MS);
        }
        return run;
    }

    @Test
    void theDelayIsTheSameAcrossTheWrapOfTheClock() {
        long wrap = (1L << 32) * QUANTUM;
        LongSummaryStatistics[] delays =
                Stream.generate(LongSummaryStatistics::new).limit(3).toArray(LongSummaryStatistics[]::new);
        List<Long> registrations = new ArrayList<>();
        NetworkSpec network = Fixtures.network(
                Fixtures.LIMITED, 2, () -> StandardRun.onu(random, MS / 2).distance(new Distance(20_000)));
        network.add(new OnuSpec().distance(new Distance(12_345)).absent(new Time(0), new Time(wrap)));
        Pon pon = Pon.builder(network)
                .mpcp(MpcpMode.STANDARD)
                .listener(new PonListener() {
                    @Override
                    public void delivered(long frame, long born, long sent, long received) {
                        // Two seconds before, around and after the wrap.
                        long part = Math.floorDiv(born - wrap + 3 * Time.SECOND, 2 * Time.SECOND);
                        if (part >= 0) {
                            delays[(int) Math.min(2, part)].accept(received - born);
                        }
                    }

                    @Override
                    public void registered(Onu onu, long time) {
                        registrations.add(time);
                    }
                })
                .build();

        pon.advanceTo(wrap + 3 * Time.SECOND);

        for (LongSummaryStatistics part : delays) {
            assertThat(part.getCount()).isBetween(7600L, 8400L);
            assertThat(part.getAverage()).isCloseTo(delays[0].getAverage(), withinPercentage(1));
            assertThat(part.getMax()).isLessThan(MS);
        }
        assertThat(registrations).hasSize(3);
        assertThat(pon.onus().get(2).roundTrip()).isCloseTo(123_450_000L, within(QUANTUM));
    }

    @Test
    void anIdleOnuIsPolledEveryRoundTripPlusGateLeadTimeAndReport() {
        StandardRun run = new StandardRun(Fixtures.network(Fixtures.LIMITED, 1, OnuSpec::new)).until(5 * MS);

        assertThat(run.bursts.get(5).start() - run.bursts.get(4).start())
                .isEqualTo(200 * US + (42 + 1024 + 42) * QUANTUM);
    }

    @ParameterizedTest
    @CsvSource({
        "1e9, 1, 65, 86",
        "1e10, 1, 65, 100",
        "1e10, 1, 80, 100",
        "1e9, 200, 1500, 131070",
        "1e10, 1000, 1500, 1310700"
    })
    void aReportRoundsUpToQuantaAndSaturates(double rate, int frames, int size, long requested) {
        StandardRun run = backlog(new NetworkSpec("tested", Fixtures.GATED).lineRate(new Rate(rate)), frames, size)
                .until(10 * MS);

        assertThat(run.reports.stream().mapToLong(report -> report.get(0)).max())
                .hasValue(requested);
        assertThat(run.deliveries).hasSize(frames);
    }

    @Test
    void aLongWindowTakesGrantsBackToBackAndFourToAGate() {
        Algorithm wide = olt -> report -> olt.grant(report.onu(), report.bytes() == 0 ? 0 : 600_000);

        StandardRun run = backlog(new NetworkSpec("tested", wide), 394, 1500).until(10 * MS);

        List<MpcpMessage.Gate> gates = run.messages(MpcpMessage.Gate.class).stream()
                .dropWhile(gate -> gate.grants().size() < 4)
                .limit(2)
                .toList();
        long start = gates.get(0).grants().get(0).start();
        assertThat(gates.get(0).grants())
                .isEqualTo(IntStream.range(0, 4)
                        .mapToObj(at -> new MpcpMessage.Grant(start + at * 65_535L, 65_535, false))
                        .toList());
        assertThat(gates.get(1).grants())
                .containsExactly(new MpcpMessage.Grant(start + 262_140, 300_042 - 262_140, true));
        assertThat(run.deliveries).hasSize(394);
        assertThat(run.bursts).filteredOn(burst -> burst.window() > 0).hasSize(1);
    }

    @Test
    void aThresholdGivesTheWholeFramesThatFitInIt() {
        List<List<Long>> seen = new ArrayList<>();
        Algorithm reader = olt -> report -> {
            seen.add(LongStream.of(3059, 3060, 7140, 10_199, 10_200)
                    .mapToObj(limit -> report.bytesUpTo(0, limit))
                    .toList());
            olt.grant(report.onu(), report.bytesUpTo(0, 4000));
        };
        NetworkSpec network =
                new NetworkSpec("tested", reader).reportThresholds(List.of(new Size(4000), new Size(8000)));

        StandardRun run = backlog(network, 10, 1000).until(5 * MS);

        assertThat(seen).contains(List.of(0L, 3060L, 7140L, 7140L, 10_200L));
        assertThat(run.messages(MpcpMessage.Report.class))
                .contains(new MpcpMessage.Report(Stream.of(1530, 3570, 5100)
                        .map(quanta -> new MpcpMessage.QueueSet(Map.of(0, quanta, 1, 0, 2, 0)))
                        .toList()));
        assertThat(run.bursts.stream().map(StandardRun.Span::window).filter(window -> window > 0))
                .containsExactly(3060L, 3060L, 3060L, 1020L);
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "3, 3", "4, 2", "5, 2", "8, 2"})
    void aSubOltSendsAsManyQueueSetsAsItsReportHasRoomFor(int classes, int sets) {
        List<MpcpMessage> messages = new ArrayList<>();
        NetworkSpec network = new NetworkSpec("tested", Fixtures.GATED)
                .reportThresholds(List.of(new Size(1000), new Size(2000), new Size(3000)))
                .add(new OnuSpec().network(Fixtures.network(Fixtures.GATED, 1, OnuSpec::new)));

        Pon.builder(network)
                .classes(IntStream.range(0, classes).mapToObj(Integer::toString).toList())
                .mpcp(MpcpMode.STANDARD)
                .tap((time, preamble, frame) -> messages.add(frame.message()))
                .build()
                .advanceTo(2 * MS);

        assertThat(messages)
                .filteredOn(MpcpMessage.Report.class::isInstance)
                .isNotEmpty()
                .allMatch(report -> ((MpcpMessage.Report) report).queueSets().size() == sets);
    }

    @Test
    void fecLeaves216BytesOfEach248AndKeepsTheCycle() {
        long[] carried = new long[2];
        for (int fec = 0; fec < 2; fec++) {
            NetworkSpec network = Fixtures.network(Fixtures.LIMITED, 8, () -> StandardRun.onu(random, 3 * US))
                    .lineRate(TEN_GIGABIT)
                    .fec(fec == 1);

            StandardRun run = new StandardRun(network).until(40 * MS);

            carried[fec] = run.deliveries.stream()
                    .filter(each -> each.received() > 20 * MS && each.received() <= 40 * MS)
                    .mapToLong(StandardRun.Delivery::wireSize)
                    .sum();
            int last = run.bursts.size() - 1;
            assertThat(run.bursts.get(last).start() - run.bursts.get(last - 8).start())
                    .isCloseTo(2 * MS, within(2 * US));
        }
        assertThat((double) carried[1] / (double) carried[0]).isCloseTo(216.0 / 248, withinPercentage(0.3));
    }

    @Test
    void aChosenStartMovesToTheNextQuantumAndMayFillAGap() {
        List<Long> asked = new ArrayList<>();
        Algorithm gaps = olt -> report -> {
            asked.add(olt.nextStart(report.onu()) + 500 * US + 1);
            asked.add(olt.nextStart(report.onu()) + 100 * US + 7777);
            olt.gate(report.onu()).start(asked.get(asked.size() - 2)).send();
            olt.gate(report.onu())
                    .start(asked.get(asked.size() - 1))
                    .window(100)
                    .report(ReportPosition.NONE)
                    .send();
        };

        StandardRun run = new StandardRun(Fixtures.network(gaps, 1, OnuSpec::new)).until(10 * MS);

        assertThat(run.gates).hasSizeGreaterThan(10);
        for (int back = 1; back <= run.gates.size(); back++) {
            assertThat(run.gates.get(run.gates.size() - back).start() - asked.get(asked.size() - back))
                    .isBetween(1L, QUANTUM - 1);
        }
    }

    @Test
    void aGrantThatIsWrongInAnyModeIsStillRefused() {
        assertRefused(
                olt -> report -> olt.gate(report.onu()).start(olt.now() + US).send(), "in the past");
        assertRefused(olt -> report -> olt.grant(report.onu(), 4_000_000_000L), "32-bit clock");
        assertRefused(olt -> report -> {}, "never polled");
        assertRefused(
                olt -> report -> {
                    long start = olt.nextStart(report.onu());
                    olt.grant(report.onu(), 1000);
                    olt.gate(report.onu())
                            .start(start + US)
                            .window(100)
                            .report(ReportPosition.NONE)
                            .send();
                },
                "overlaps the burst of 1000 B");
    }

    private static void assertRefused(Algorithm algorithm, String why) {
        assertThatThrownBy(() -> new StandardRun(Fixtures.network(algorithm, 1, OnuSpec::new)).until(5 * MS))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining(why);
    }

    @Test
    void nothingIsAllocatedPerBurstWithoutATap() {
        NetworkSpec network = Fixtures.network(
                        Fixtures.LIMITED,
                        8,
                        () -> StandardRun.onu(random, 200 * US).distance(new Distance(500)))
                .reportThresholds(List.of(new Size(3000)))
                .add(new OnuSpec().absent(new Time(0), new Time(Time.MAX)).distance(new Distance(0)));
        Pon pon = Pon.builder(network).mpcp(MpcpMode.STANDARD).build();
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        pon.advanceTo(300 * MS);

        long before = thread.getCurrentThreadAllocatedBytes();
        pon.advanceTo(800 * MS);

        // There are over 100,000 bursts and 10,000 stand-ins, and five discovery windows.
        assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(50_000);
    }

    @Test
    void idealModeIgnoresTheSettingsOfStandardMode() {
        List<List<Long>> times = List.of(new ArrayList<>(), new ArrayList<>());
        for (List<Long> received : times) {
            OnuSpec onu = StandardRun.onu(new SplittableRandom(1), 100 * US);
            NetworkSpec network = new NetworkSpec("tested", Fixtures.LIMITED).add(onu);
            if (!times.get(0).isEmpty()) {
                network.fec(true).reportThresholds(List.of(new Size(1000)));
                onu.clockDrift(900).absent(new Time(0), new Time(5 * MS));
            }
            Pon.builder(network)
                    .listener(new PonListener() {
                        @Override
                        public void delivered(long frame, long born, long sent, long arrival) {
                            received.add(arrival);
                        }
                    })
                    .build()
                    .advanceTo(10 * MS);
        }
        assertThat(times.get(1)).hasSizeGreaterThan(50).isEqualTo(times.get(0));
    }

    @Test
    void impossibleSettingsAreRefusedWithTheirCause() {
        Supplier<NetworkSpec> network = () -> Fixtures.network(Fixtures.GATED, 1, OnuSpec::new);
        assertThatThrownBy(() -> new StandardRun(network.get().fec(true)))
                .hasMessage("FEC needs a line rate of at least 10 Gb/s, not 1 Gb/s");
        assertThatThrownBy(() -> new StandardRun(network.get().lineRate(new Rate(1e7))))
                .hasMessageContaining("100 Mb/s");
        assertThatThrownBy(() -> network.get().discoveryPeriod(new Time(US))).hasMessageContaining("at least 1 ms");
        assertThatThrownBy(() -> network.get().reportThresholds(List.of(new Size(9), new Size(9))))
                .hasMessageContaining("rise");
        assertThatThrownBy(() -> network.get().reportThresholds(Collections.nCopies(4, new Size(9))))
                .hasMessageContaining("at most 3");
        assertThatThrownBy(() -> new OnuSpec().absent(new Time(MS), new Time(US)))
                .hasMessageContaining("must end after");
        assertThatThrownBy(() -> new OnuSpec().clockDrift(Double.NaN)).hasMessageContaining("1000 ppm");
        assertThatThrownBy(() -> Pon.builder(network.get())
                        .tap((time, preamble, frame) -> {})
                        .build())
                .hasMessageContaining("only standard");
    }
}
