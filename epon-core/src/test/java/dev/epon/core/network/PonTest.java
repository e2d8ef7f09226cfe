package dev.epon.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.epon.core.allocation.Algorithm;
import dev.epon.core.allocation.Onu;
import dev.epon.core.frame.Frame;
import dev.epon.core.plugin.Seed;
import dev.epon.core.units.Rate;
import dev.epon.core.units.Size;
import dev.epon.core.units.Time;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PonTest {
    private static List<Long> windows(NetworkSpec network) {
        return Pon.builder(network).describe().stream()
                .map(Onu::guaranteedWindow)
                .toList();
    }

    @Test
    void equalOnusShareWhatTheCycleLeavesAfterGuardsAndReports() {
        // (2 ms - 16 × 5 us) × 1 Gb/s = 240000 B; less 16 × 84 B; over 16.
        assertThat(windows(Fixtures.network(Fixtures.GATED, 16, OnuSpec::new).guard(Time.parse("5 us"))))
                .hasSize(16)
                .containsOnly(14_916L);
    }

    @Test
    void aWindowGivenOutrightComesBeforeARateAndThatBeforeAWeight() {
        // (2 ms - 4 × 1 us) × 1 Gb/s - 4 × 84 B = 249164 B, over a total weight of 6.
        NetworkSpec network = new NetworkSpec("tested", Fixtures.GATED)
                .add(new OnuSpec().maxWindow(new Size(15_000)).guaranteed(Rate.parse("100 Mb/s")))
                .add(new OnuSpec().guaranteed(Rate.parse("100 Mb/s")))
                .add(new OnuSpec())
                .add(new OnuSpec().weight(3));
        assertThat(windows(network)).containsExactly(15_000L, 25_000L, 41_527L, 124_582L);
    }

    @Test
    void aCycleThatTheGuardsFillLeavesNoWindow() {
        assertThat(windows(Fixtures.network(Fixtures.GATED, 2, OnuSpec::new).maxCycle(Time.parse("3 us"))))
                .containsOnly(0L);
    }

    @Test
    void aSubOltIsNumberedJustBeforeTheOnusBelowIt() {
        NetworkSpec network = new NetworkSpec("tested", Fixtures.GATED)
                .add(new OnuSpec().network(Fixtures.network(Fixtures.GATED, 2, OnuSpec::new)))
                .add(new OnuSpec());
        assertThat(Pon.builder(network).describe())
                .map(onu -> onu.id() + ":" + onu.label() + ":" + onu.index())
                .containsExactly("0:1:0", "1:1.1:0", "2:1.2:1", "3:2:1");
    }

    @Test
    void aLoneFrameIsReportedGrantedAndSent() {
        List<Long> told = new ArrayList<>();
        Pon pon = Pon.builder(Fixtures.network(Fixtures.GATED, 1, OnuSpec::new).processingDelay(Time.parse("10 us")))
                .listener(new PonListener() {
                    @Override
                    public void delivered(long frame, long born, long sent, long received) {
                        told.addAll(List.of((long) Frame.tag(frame), born, sent, received));
                    }
                })
                .build();
        pon.offer(Frame.of(980, 1, 0, -7), 50 * Time.MICROSECOND);
        pon.advanceTo(Time.MILLISECOND);
        // The REPORT is in at 210.672 us; the window opens 110 us later, and the frame takes 8 us.
        assertThat(told).containsExactly(-7L, 50_000_000L, 328_672_000L, 428_672_000L);
        assertThat(pon.occupancyIntegral(pon.onus().get(0))).isEqualTo(980.0 * 270_672_000);
    }

    @Test
    void theClockAndOfferedFramesAreChecked() {
        Pon pon = Pon.builder(Fixtures.network(Fixtures.GATED, 2, OnuSpec::new)).build();
        pon.advanceTo(1000);
        assertThatThrownBy(() -> pon.advanceTo(999)).hasMessage("the clock cannot go from 1 ns to 999 ps");
        assertThatThrownBy(() -> pon.offer(Frame.of(64, 0, 0, 0), 999))
                .hasMessage("a frame cannot arrive at 999 ps: it is 1 ns");
        for (long frame : new long[] {Frame.of(64, 3, 0, 0), Frame.of(64, 0, 2, 0), 0}) {
            assertThatThrownBy(() -> pon.offer(frame, 1000)).hasMessageContaining("origin below 2 and a class below 3");
        }
    }

    @Test
    void eachPluginInstanceHasAStreamThatTheSeedFixes() {
        assertThat(firstDraws(1)).hasSize(3).doesNotHaveDuplicates().isEqualTo(firstDraws(1));
        assertThat(firstDraws(2)).doesNotContainAnyElementsOf(firstDraws(1));
    }

    private static List<Long> firstDraws(long seed) {
        List<Long> draws = new ArrayList<>();
        Algorithm drawing = olt -> {
            draws.add(olt.random().nextLong());
            return Fixtures.GATED.start(olt);
        };
        Pon.builder(Fixtures.network(
                        drawing, 2, () -> new OnuSpec().network(Fixtures.network(drawing, 1, OnuSpec::new))))
                .seed(new Seed(seed))
                .build();
        return draws;
    }
}
