package lagshop.proof.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.LongStream;
import lagshop.model.Instance;
import org.junit.jupiter.api.Test;

class CellMarketTest {
    @Test
    void theCheapestHeadIsThatOfTryingEveryHeadInTheRange() {
        Random random = new Random(61);
        for (int trial = 0; trial < 20_000; trial++) {
            long[] p1 = lengths(random);
            long[] p2 = lengths(random);
            CellMarket market =
                    new CellMarket(Instance.of(p1, p2, new long[3]), 1 + random.nextInt(30), 1 + random.nextInt(30));
            for (int side = 0; side < 2; side++) {
                long[] drops = random.longs(market.side(side).count(), 0, 5).toArray();
                market.side(side).setDrops(drops);
                assertThat(market.side(side).drops()).isEqualTo(drops);
            }
            long room = p1[0] + p2[0] + random.nextInt(120);
            long floor = random.nextLong(p1[0], room - p2[0] + 1);
            long limit = random.nextLong(floor, room - p2[0] + 1);
            long one = p1[0] / market.first.grain();
            long two = p2[0] / market.second.grain();

            long head = market.cheapestHead(one, two, room, floor, limit);

            assertThat(head).isBetween(floor, limit);
            assertThat(market.cost(one, two, room, head))
                    .isEqualTo(LongStream.rangeClosed(floor, limit)
                            .map(any -> market.cost(one, two, room, any))
                            .min()
                            .orElseThrow());
        }
    }

    private static long[] lengths(Random random) {
        long grain = 1L + random.nextInt(3);
        return random.longs(3, 0, 1 + random.nextInt(20))
                .map(grains -> grains * grain)
                .toArray();
    }
}
