package lagshop.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.bound.BlockBound;
import lagshop.bound.Bound;
import lagshop.bound.internal.BlockSchedules;
import lagshop.certificate.Certificate;
import lagshop.certificate.CertificateFile;
import lagshop.certificate.Verifier;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.solve.internal.Block;
import lagshop.testing.BruteForce;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BlockTest {
    /** Step 2 in the words of its description. */
    private static Comparator<Integer> byRatio(Instance instance) {
        IntFunction<BigInteger> a =
                job -> BigInteger.valueOf(instance.p1(job) + instance.p2(job) == 0 ? 1 : instance.p1(job));
        IntFunction<BigInteger> b =
                job -> BigInteger.valueOf(instance.p1(job) + instance.p2(job) == 0 ? 1 : instance.p2(job));
        return (one, other) ->
                a.apply(one).multiply(b.apply(other)).compareTo(a.apply(other).multiply(b.apply(one)));
    }

    /** Machine 1's order, by trying every place for the block. */
    private static int[] literalOrder(Instance instance, long target) {
        Map<Boolean, List<Integer>> isLong = IntStream.range(0, instance.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        job -> 2 * (instance.p1(job) + instance.delay(job) + instance.p2(job)) > target));
        List<Integer> order = new ArrayList<>(isLong.get(false));
        order.sort(byRatio(instance));
        List<Integer> block = new ArrayList<>(isLong.get(true));
        block.stream()
                .max(Comparator.<Integer>comparingLong(instance::p1).thenComparing(job -> job))
                .ifPresent(last -> {
                    block.remove(last);
                    int place = order.size();
                    while (place > 0
                            && 2
                                            * Stream.concat(order.subList(0, place).stream(), block.stream())
                                                    .mapToLong(instance::p1)
                                                    .sum()
                                    > target) {
                        place--;
                    }
                    block.add(last);
                    order.addAll(place, block);
                });
        return order.stream().mapToInt(job -> job).toArray();
    }

    @Property(seed = "31", tries = 1500)
    void aBlockScheduleIsAsDescribed(@ForAll(supplier = Drawn.AnyTimes.class) Instance instance) {
        BlockSchedules schedules = new BlockSchedules(instance);
        for (int quarters = 1; quarters <= 9; quarters++) {
            long target = Block.lambda(instance) * quarters / 4;
            Orders orders = schedules.orders(target);
            assertThat(orders.first()).isEqualTo(literalOrder(instance, target));
            assertThat(schedules.makespan(target))
                    .isEqualTo(BruteForce.makespan(instance, orders.first(), orders.second()));
        }
    }

    @Property(seed = "32", tries = 3000)
    void noTargetThatAScheduleMeetsIsRuledOut(@ForAll(supplier = Drawn.Tiny.class) Instance instance) {
        long optimum = BruteForce.optimum(instance);
        Block block = new Block(instance);
        assertThat(block.bound()).isLessThanOrEqualTo(optimum);
        assertThat(2 * block.orders().makespan(instance)).isLessThanOrEqualTo(3 * block.bound());
        for (long target : List.of(optimum, optimum + 1, optimum * 5 / 4, 2 * optimum)) {
            assertThat(2 * block.at(target).makespan()).isLessThanOrEqualTo(3 * target);
        }
    }

    @Test
    void theMirrorIsNeeded() {
        List<String> jobs = new ArrayList<>(Collections.nCopies(8, "55 0 504"));
        jobs.addAll(Collections.nCopies(4, "0 125 378"));
        jobs.addAll(List.of("60 0 443", "63 126 255", "60 119 199"));
        Instance instance = Instances.of(jobs.toArray(String[]::new));

        Block.Try atOptimum = new Block(instance).at(1004);

        assertThat(atOptimum.direct()).isEqualTo(1563);
        assertThat(atOptimum.mirrored()).isLessThanOrEqualTo(1506);
        assertThatThrownBy(() -> Bound.of(instance, new BlockBound(BigDecimal.valueOf(1004))))
                .hasMessageContaining("does not rule out");
    }

    @Test
    void equalJobsAreBisectedToABoundThatTheVerifierChecks() {
        // Every order takes 10 + 1 + 2 = 13 with these five jobs, and Λ = 10: within 3/2 at once.
        assertThat(new Block(Instances.of("2 2 1", "2 2 1", "2 2 1", "2 2 1", "2 2 1")).witness())
                .isEmpty();
        // Here every order takes 10 + 6 + 2 = 18 and Λ = 10. So 10 and 11 are ruled out, and 18 = 3/2 × 12.
        Instance instance = Instances.of("2 2 6", "2 2 6", "2 2 6", "2 2 6", "2 2 6");
        assertThat(new Block(instance).tries()).extracting(Block.Try::target).containsExactly(10L, 11L);

        Certificate certificate = Certificate.of(instance, Algorithm.BLOCK);

        assertThat(certificate.bounds().witnessed()).extracting(Bound::toString).contains("block 12");
        String file = new String(CertificateFile.write(certificate), StandardCharsets.UTF_8);
        assertThat(Verifier.verify(file.getBytes(StandardCharsets.UTF_8)).faults())
                .isEmpty();
        assertThat(Verifier.verify(
                                file.replace("\"target\":11", "\"target\":12").getBytes(StandardCharsets.UTF_8))
                        .faults())
                .singleElement()
                .asString()
                .contains("does not rule out a makespan of 12");
    }
}
