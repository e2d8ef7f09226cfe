package dev.epon.dba.hierarchical;

import static dev.epon.dba.bench.Script.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.epon.core.allocation.ReportPosition;
import dev.epon.core.frame.Frame;
import dev.epon.core.network.NetworkSpec;
import dev.epon.core.network.OnuSpec;
import dev.epon.core.network.Pon;
import dev.epon.core.plugin.NoParameters;
import dev.epon.core.scheduler.StrictPriority;
import dev.epon.core.units.Distance;
import dev.epon.core.units.Rate;
import dev.epon.core.units.Size;
import dev.epon.core.units.Time;
import dev.epon.dba.Feature;
import dev.epon.dba.bench.Log;
import dev.epon.dba.bench.Script;
import dev.epon.dba.bench.Setup;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DDbaTest {
    private static final Setup<?> D_DBA =
            Setup.of(new DDba(), "system-queue=system high-queue=high low-queue-size=100kB");

    /** Three ONUs, each a group of its own, with weights 1, 1 and 2. */
    private static NetworkSpec starRing(NetworkSpec network, OnuSpec last, String... onRing) {
        return network.guard(new Time(5 * Time.MICROSECOND))
                .ring(new Distance(1000), new Rate(1e10), List.of(onRing))
                .add(new OnuSpec().group("system"))
                .add(new OnuSpec().group("high"))
                .add(last.group("low").weight(2));
    }

    private static NetworkSpec starRing(NetworkSpec network) {
        return starRing(network, new OnuSpec(), "AF", "BE");
    }

    // Fig. 7. By Eq. 1, 1 Gb/s x (2 ms - 3 x 5 us) - 3 x 84 B = 247,873 B are available.
    @ParameterizedTest
    @CsvSource({
        "1000 2000 50000, 1000 2000 50000",
        "100000 100000 90000, 100000 100000 47873",
        "200000 47873 5000, 200000 47873 0",
        "200000 47874 5000, 61968 61968 123936"
    })
    void theOltMeetsEfFirstOrElseSharesByAgreement(String requests, String windows) {
        Log log = Log.of(starRing(Script.of(numbers(requests)).network(D_DBA.algorithm())), 1);

        assertThat(log.windows(0)).containsExactly(numbers(windows));
    }

    @Test
    void theSubOltsBurstComesLastAndFillsTheRoundTrip() {
        List<Log.Granted> grants =
                Log.of(starRing(Script.of(numbers("1000 1000 900000")).network(D_DBA.algorithm())), 20).grants;

        assertThat(grants).hasSizeGreaterThan(20);
        for (int burst = 1; burst < grants.size(); burst++) {
            Log.Granted grant = grants.get(burst);
            assertThat(grant.onu().index()).isEqualTo(burst % 3);
            assertThat(grant.report()).isEqualTo(burst % 3 == 2 ? ReportPosition.START : ReportPosition.END);
            assertThat(grant.start() - grants.get(burst - 1).end()).isEqualTo(5 * Time.MICROSECOND);
        }
    }

    /** Frames of 1,000 wire bytes for the sub-OLT's EF, system, high, low and BE queues, tagged with the queue. */
    private static long[] frames(String counts) {
        int[] classes = {0, 1, 1, 1, 2};
        int[] origins = {2, 0, 1, 2, 0};
        return IntStream.range(0, 5)
                .boxed()
                .flatMapToLong(queue -> LongStream.range(0, numbers(counts)[queue])
                        .map(each -> Frame.of(980, classes[queue], origins[queue], queue)))
                .toArray();
    }

    private static Log oneWindow(long window, OnuSpec last, String counts) {
        return Log.of(
                starRing(OneWindow.network(D_DBA, window, ReportPosition.START), last, "AF", "BE"), 20, frames(counts));
    }

    private static long[] sentByQueue(List<Long> frames) {
        long[] sent = new long[5];
        frames.forEach(frame -> sent[Frame.tag(frame)]++);
        return sent;
    }

    // Fig. 9, Eq. 4 and Table II in a window of 105 frames. A frame is 1% of the low queue.
    @ParameterizedTest
    @CsvSource({
        "own EF takes all, 200 3 10 10 10, 105 0 0 0 0",
        "the system queue takes the rest, 2 200 10 70 10, 2 103 0 0 0",
        "all fits, 2 3 10 70 10, 2 3 10 70 10",
        "at the threshold high takes the rest, 2 3 200 40 200, 2 3 100 0 0",
        "then low, 2 3 90 30 200, 2 3 90 10 0",
        "then BE, 2 3 50 30 200, 2 3 50 30 20",
        "past the threshold, 2 3 200 41 200, 2 3 70 20 10",
        "at 60%, 2 3 200 60 200, 2 3 70 20 10",
        "past 60%, 2 3 200 61 200, 2 3 60 30 10",
        "at 80%, 2 3 200 80 200, 2 3 60 30 10",
        "past 80%, 2 3 200 81 200, 2 3 50 40 10",
        "past 100%, 2 3 200 150 200, 2 3 50 40 10",
        "high's share passes to low, 2 3 10 150 200, 2 3 10 80 10",
        "and on to BE, 2 3 10 70 200, 2 3 10 70 20",
        "BE's share passes to high, 2 3 200 70 0, 2 3 70 30 0"
    })
    void theSubOltFillsItsWindowByTheFlowChartAndReportsTheRest(String branch, String queued, String sent) {
        Log log = oneWindow(105_000, new OnuSpec(), queued);

        assertThat(sentByQueue(log.delivered)).as(branch).containsExactly(numbers(sent));
        assertThat(log.to(2).get(1).asked().bytes()).isEqualTo(1000L * (frames(queued).length - log.delivered.size()));
    }

    @Test
    void theWeightedQueuesTakeTurnsThroughTheWindow() {
        Log log = oneWindow(100_000, new OnuSpec(), "0 0 200 50 200");

        assertThat(sentByQueue(log.delivered.subList(0, 30))).containsExactly(0, 0, 21, 6, 3);
    }

    @Test
    void aFrameThatDoesNotFitTheWindowAheadIsRequestedWholeUnderAnyScheduler() {
        for (OnuSpec last : List.of(new OnuSpec(), new OnuSpec().scheduler(new StrictPriority(), new NoParameters()))) {
            assertThat(oneWindow(1700, last, "1 0 0 0 1").to(2).get(1).asked().bytes())
                    .isEqualTo(1000);
        }
    }

    @Test
    void needsARingThatCarriesExactlyTheTwoLowerOfThreeClasses() {
        assertThat(new DDba().needs()).containsExactly(Feature.RING);
        assertThat(D_DBA.check(Pon.builder(starRing(D_DBA.network())))).isEmpty();
        assertThat(D_DBA.check(Pon.builder(starRing(D_DBA.network(), new OnuSpec(), "BE"))))
                .containsExactly("needs a ring that carries [AF, BE] and not EF, but it carries [BE]");
        assertThat(D_DBA.check(Pon.builder(starRing(D_DBA.network(), new OnuSpec(), "EF", "AF", "BE"))))
                .hasSize(1);
        assertThat(D_DBA.check(Pon.builder(starRing(D_DBA.network())).classes(List.of("AF", "BE"))))
                .containsExactly("needs three classes, in the roles of EF, AF and BE, but the classes are [AF, BE]");
    }

    @Test
    void refusesUnknownGroupsAndAGroupInBothLists() {
        Setup<?> misspelt = Setup.of(new DDba(), "system-queue=sytsem high-queue=high+g2");

        assertThat(misspelt.check(Pon.builder(starRing(misspelt.network()))))
                .containsExactly(
                        "needs groups of its own ring in system-queue, but 'sytsem' is not one of [system, high, low]",
                        "needs groups of its own ring in high-queue, but 'g2' is not one of [system, high, low]");
        assertThatThrownBy(() -> Setup.of(new DDba(), "system-queue=a+b high-queue=b"))
                .hasMessageContaining("'b' cannot feed both");
    }

    @Test
    void refusesACycleTooShortForTheWindowsGivenOutright() {
        NetworkSpec network = D_DBA.network()
                .maxCycle(new Time(20 * Time.MICROSECOND))
                .ring(new Distance(0), new Rate(1e9), List.of("AF", "BE"));
        Stream.of("system", "high")
                .forEach(group -> network.add(new OnuSpec().group(group).maxWindow(new Size(15_000))));

        assertThat(D_DBA.check(Pon.builder(network)))
                .containsExactly(
                        "needs a max-cycle with room for a frame from every ONU, but 20 us leaves ONU 1 only 1041 B");
    }
}
