package dev.epon.core.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
    @ParameterizedTest
    @CsvSource({"64, 0, 0, 0", "16000, 7, 32767, -1", "1518, 2, 16384, -2147483648", "64, 0, 0, 2147483647"})
    void keepsEachFieldAtItsExtremes(int size, int trafficClass, int origin, int tag) {
        long frame = Frame.of(size, trafficClass, origin, tag);
        assertThat(List.of(
                        Frame.size(frame),
                        Frame.wireSize(frame),
                        Frame.trafficClass(frame),
                        Frame.origin(frame),
                        Frame.tag(frame)))
                .containsExactly(size, size + 20, trafficClass, origin, tag);
    }

    @ParameterizedTest
    @CsvSource({"63, 0, 0", "16001, 0, 0", "64, -1, 0", "64, 8, 0", "64, 0, -1", "64, 0, 32768"})
    void refusesAFieldThatWouldSpillIntoTheNext(int size, int trafficClass, int origin) {
        assertThatThrownBy(() -> Frame.of(size, trafficClass, origin, 0)).isInstanceOf(IllegalArgumentException.class);
    }
}
