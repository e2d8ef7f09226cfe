package dev.epon.dba.classic;

import static dev.epon.dba.bench.Script.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.epon.core.frame.Frame;
import dev.epon.core.network.NetworkSpec;
import dev.epon.core.network.OnuSpec;
import dev.epon.core.network.Pon;
import dev.epon.core.units.Distance;
import dev.epon.core.units.Size;
import dev.epon.core.units.Time;
import dev.epon.dba.bench.Log;
import dev.epon.dba.bench.Script;
import dev.epon.dba.bench.Setup;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EddbaTest {
    private static final Setup<?> EDDBA = Setup.of(new Eddba());

    // Eq. 2 and 3, once every ONU has heard of the others.
    @ParameterizedTest
    @CsvSource({
        "2000 14000 4000 26000, 2000 14000 4000 19100",
        "2000 21000 4000 49000, 2000 14200 4000 19800",
        "0 10000 0 90000, 0 10000 0 30000",
        "20000 30000 40000 50000, 10000 10000 10000 10000"
    })
    void heavyOnusBorrowTheLightOnesExcessByRequest(String backlogs, String windows) {
        Log log = Log.of(Script.of(numbers(backlogs)).network(EDDBA.algorithm(), 4), 10);

        assertThat(log.windows(3)).containsExactly(numbers(windows));
    }

    @Test
    void eachOnuDecidesFromTheGatesThatHaveReachedItAndTheOltOnlyRepeatsThat() {
        NetworkSpec network = Script.random(1).network(EDDBA.algorithm());
        for (double kilometres : new double[] {1, 100, 20, 60, 5}) {
            network.add(new OnuSpec().distance(new Distance(1000 * kilometres)).maxWindow(new Size(10_000)));
        }
        List<Log.Granted> grants = Log.of(network, 200).grants;

        assertThat(grants).hasSizeGreaterThan(500);
        for (Log.Granted grant : grants) {
            long[] known = new long[5];
            grants.stream()
                    .filter(heard -> heard.sentAt() + grant.onu().roundTrip() / 2
                            <= grant.asked().sentAt())
                    .forEach(heard -> known[heard.onu().index()] = heard.value());
            long own = grant.value();
            known[grant.onu().index()] = own;
            long excess = LongStream.of(known)
                    .map(backlog -> Math.max(0, 10_000 - backlog))
                    .sum();
            long heavy =
                    LongStream.of(known).filter(backlog -> backlog > 10_000).sum();

            assertThat(grant.window())
                    .isEqualTo(own <= 10_000 ? own : Math.min(own, 10_000 + excess * own / heavy))
                    .isEqualTo(grant.asked().bytes());
            assertThat(grant.sentAt()).isEqualTo(grant.asked().receivedAt());
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 4 8 8", "2, 10 10", "4, 5 5 5 5", "1, 20"})
    void classesShareAWindowAsInThePaperOrElseEqually(int classes, String frames) {
        Log log = new Log();
        Pon pon = Pon.builder(EDDBA.network().add(new OnuSpec().maxWindow(new Size(20_000))))
                .classes(IntStream.range(0, classes)
                        .mapToObj(index -> "class" + index)
                        .toList())
                .listener(log)
                .build();
        for (int tag = 0; tag < 200; tag++) {
            pon.offer(Frame.of(980, tag % classes, 0, tag), 0);
        }
        pon.advanceTo(Time.MILLISECOND);

        long[] sent = new long[classes];
        log.delivered.subList(0, 20).forEach(frame -> sent[Frame.trafficClass(frame)]++);
        assertThat(sent).containsExactly(numbers(frames));
    }
}
