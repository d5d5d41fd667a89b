package lagshop.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderingTest {
    /** The sizes lie on both sides of each change of method, and the keys run from mostly ties to all 64 bits. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 48, 49, 4095, 4096})
    void itAgreesWithAStableComparisonSort(int size) {
        Random random = new Random(size);
        for (int bits : List.of(1, 3, 8, 11, 12, 23, 33, 50, 51, 52, 53, 57, 58, 59, 63, 64)) {
            long[] keys =
                    random.longs(size).map(key -> key >> (Long.SIZE - bits)).toArray();
            Comparator<Integer> byKey = Comparator.comparingLong(index -> keys[index]);
            assertThat(Ordering.rising(size, index -> keys[index])).isEqualTo(sorted(size, byKey));
            assertThat(Ordering.falling(size, index -> keys[index])).isEqualTo(sorted(size, byKey.reversed()));
        }
    }

    private static int[] sorted(int size, Comparator<Integer> comparator) {
        return IntStream.range(0, size)
                .boxed()
                .sorted(comparator)
                .mapToInt(index -> index)
                .toArray();
    }
}
