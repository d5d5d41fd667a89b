package lagshop.solve.search.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import lagshop.bound.Bounds;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.proof.Proof;
import lagshop.solve.Algorithm;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.exact.TargetSearch.Outcome;
import lagshop.testing.BenchmarkInstances;
import lagshop.testing.BruteForce;
import lagshop.testing.Instances;
import lagshop.testing.OddShape;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** Each exhaustive search on its own, where no local search can hide a schedule that it wrongly rules out, and its proofs. */
class ExactSearchTest {
    private static final ProofLog OFF = new ProofLog(0, 0);

    @Property(seed = "31", tries = 6000)
    void theDeadlineSearchAgreesWithBruteForce(@ForAll("anyTimes") Instance instance, @ForAll Random random) {
        TwoSidedInstance problem = new TwoSidedInstance(instance);
        int[][] guide = TwoSidedInstance.sides(Instances.shuffledOrders(instance, random));
        assertSharp(
                problem,
                BruteForce.optimum(instance),
                (target, log) -> new DeadlineSearch(problem, target, guide, log));
    }

    /** Times of very different sizes can take it for ever, so it may pass on a few. The deadline search takes those. */
    @Property(seed = "35", tries = 6000)
    void theSplitSearchAgreesWithBruteForce(@ForAll("anyTimes") Instance instance) {
        TwoSidedInstance problem = new TwoSidedInstance(instance);
        long optimum = BruteForce.optimum(instance);
        boolean quick = LongStream.of(optimum - 1, optimum)
                .allMatch(target -> new SplitSearch(problem, target, OFF).advance() != Outcome.UNDECIDED);
        Statistics.label("quick")
                .collect(quick)
                .coverage(cases -> cases.check(true).percentage(percent -> percent > 95));
        if (quick) {
            assertSharp(problem, optimum, (target, log) -> new SplitSearch(problem, target, log));
        }
    }

    @Property(seed = "37", tries = 4000)
    void thePrefixSearchAgreesWithBruteForce(@ForAll("anyTimes") Instance instance) {
        TwoSidedInstance problem = new TwoSidedInstance(instance);
        assertSharp(problem, BruteForce.optimum(instance), (target, log) -> new PrefixSearch(problem, target, log));
    }

    /** Here counts, covers and budgets decide most. Beyond brute force, the deadline search, which has none, is the judge. */
    @Test
    void countingAndCoveringLoseNoOptimumOfCloseTimes() {
        Random random = new Random(38);
        for (int trial = 0; trial < 600; trial++) {
            int size = 5 + random.nextInt(6);
            long least = List.of(0L, 5L, 50L, 1_000_000L, 1L << 40).get(random.nextInt(5));
            long most = least + 2 + (long) (random.nextDouble() * (5 + least / 3));
            long[] p1 = random.longs(size, least, most).toArray();
            Instance instance = Instance.of(
                    p1,
                    random.nextBoolean() ? p1 : random.longs(size, least, most).toArray(),
                    random.longs(size, 0, size * most / (1 + random.nextInt(4))).toArray());
            TwoSidedInstance problem = new TwoSidedInstance(instance);
            int[][] orders = TwoSidedInstance.sides(Algorithm.JOHNSON.solve(instance));
            for (TargetSearch shorter = new DeadlineSearch(problem, problem.makespan(orders), orders, OFF);
                    decide(shorter) == Outcome.FOUND;
                    shorter = new DeadlineSearch(problem, problem.makespan(orders) - 1, orders, OFF)) {
                orders = shorter.orders();
            }
            long optimum = problem.makespan(orders);
            assertSharp(problem, optimum, (target, log) -> inTurns(new PrefixSearch(problem, target, log), random));
            assertSharp(problem, optimum, (target, log) -> new SplitSearch(problem, target, log));
        }
    }

    /** Splits alone take tens of millions of dead ends on these. The limit counts steps, and not time. */
    @Test
    void nearlyFixedTimesAndShortDelaysCloseAtSixteenJobs() {
        for (OddShape shape : List.of(OddShape.NEARLY_FIXED, OddShape.VERY_SHORT_DELAYS)) {
            Instance instance = shape.generate(16, 1);
            SearchResult best = new Search(
                            instance,
                            SearchSettings.of(Duration.ofHours(1))
                                    .withThreads(1)
                                    .withIterations(8000))
                    .proving(Proof.MAX_BYTES)
                    .run();
            assertThat(best.optimal()).as(shape.id()).isTrue();
            best.bounds().proof().check(instance, best.makespan());
        }
    }

    @Property(seed = "32", tries = 4500)
    void thePlaceSearchAgreesWithBruteForce(@ForAll("fixedTimes") Instance instance) {
        Assume.that(instance.p1(0) > 0 && instance.p2(0) > 0);
        TwoSidedInstance problem = new TwoSidedInstance(instance);
        assertSharp(problem, BruteForce.optimum(instance), (target, log) -> new PlaceSearch(problem, target, log));
    }

    /** Few distinct times and close delays, so that most pairs of jobs fall under the dominance rule, many as ties. */
    @Test
    void dominanceLosesNoOptimum() {
        Random random = new Random(33);
        for (int trial = 0; trial < 3000; trial++) {
            int size = 4 + random.nextInt(4);
            int spread = 2 + random.nextInt(8);
            Instance instance = Instance.of(
                    random.longs(size, 0, spread).toArray(),
                    random.longs(size, 0, spread).toArray(),
                    random.longs(size, 0, (long) spread * (1 + random.nextInt(4)))
                            .toArray());
            TwoSidedInstance problem = new TwoSidedInstance(instance);
            int[][] guide = TwoSidedInstance.sides(Instances.shuffledOrders(instance, random));
            long optimum = BruteForce.optimum(instance);
            assertSharp(problem, optimum, (target, log) -> new DeadlineSearch(problem, target, guide, log));
            assertSharp(problem, optimum, (target, log) -> new SplitSearch(problem, target, log));
        }
    }

    /** Beyond brute force, and with enough conflicts for restarts: the two searches share no reasoning. */
    @Test
    void theTwoSearchesAgreeOnFixedTimes() {
        for (int seed = 0; seed < 60; seed++) {
            Family family = seed % 2 == 0 ? Family.FIXED : Family.FIXED_CLUSTERED;
            TwoSidedInstance problem =
                    new TwoSidedInstance(Recipe.of(family, 10 + seed % 3, seed).generate());
            long optimum = Bounds.of(problem.instance).ticks();
            while (decide(new PlaceSearch(problem, optimum, OFF)) == Outcome.IMPOSSIBLE) {
                optimum++;
            }
            int[][] guide = TwoSidedInstance.sides(Algorithm.JOHNSON.solve(problem.instance));
            assertSharp(problem, optimum, (target, log) -> new DeadlineSearch(problem, target, guide, log));
        }
    }

    /** Every job is critical in the hidden schedule, so one wrong nogood or price would rule its makespan out. */
    @Test
    void aPlantedScheduleIsNeverRuledOut() {
        Random random = new Random(34);
        for (int trial = 0; trial < 200; trial++) {
            boolean fixed = trial % 2 == 0;
            int size = fixed ? 30 : 14;
            long[] p1 = (fixed ? random.longs(size, 13, 14) : random.longs(size, 20, 60)).toArray();
            long[] p2 = (fixed ? random.longs(size, 9, 10) : random.longs(size, 20, 60)).toArray();
            TwoSidedInstance problem = planted(p1, p2, random);
            long planted = plantedMakespan(problem);
            int[][] guide = TwoSidedInstance.sides(Algorithm.JOHNSON.solve(problem.instance));
            assertFinds(
                    problem,
                    planted,
                    fixed ? new PlaceSearch(problem, planted, OFF) : new DeadlineSearch(problem, planted, guide, OFF));
        }
    }

    /** With equal times on both machines, the hidden schedule spends the whole budget of each of its prefixes. */
    @Test
    void noBudgetRulesOutAPlantedSchedule() {
        Random random = new Random(39);
        for (int trial = 0; trial < 300; trial++) {
            long[] times =
                    random.longs(6 + trial % 6, 0, 4L << random.nextInt(38)).toArray();
            TwoSidedInstance problem = planted(times, times, random);
            long planted = plantedMakespan(problem);
            assertFinds(problem, planted, new PrefixSearch(problem, planted, OFF));
        }
    }

    private static TwoSidedInstance planted(long[] p1, long[] p2, Random random) {
        TwoSidedInstance undelayed = new TwoSidedInstance(Instance.of(p1, p2, new long[p1.length]));
        long[] paths = undelayed.paths(TwoSidedInstance.sides(Instances.shuffledOrders(undelayed.instance, random)));
        long[] delays = Arrays.stream(paths)
                .map(path -> plantedMakespan(undelayed) - path)
                .toArray();
        return new TwoSidedInstance(Instance.of(p1, p2, delays));
    }

    private static long plantedMakespan(TwoSidedInstance problem) {
        return problem.work[0] + problem.work[1];
    }

    @Test
    void eachSearchAloneReachesTheOptimaThatCpSatProvesForTwentyJobs() {
        List<BenchmarkInstances.Recorded> proven = BenchmarkInstances.recorded().stream()
                .filter(cpSat -> cpSat.name().endsWith("-20"))
                .toList();
        assertThat(proven).hasSize(8).allMatch(cpSat -> cpSat.bound() == cpSat.makespan());
        for (BenchmarkInstances.Recorded cpSat : proven) {
            TwoSidedInstance problem = new TwoSidedInstance(BenchmarkInstances.read(cpSat.name()));
            int[][] guide = TwoSidedInstance.sides(Algorithm.JOHNSON.solve(problem.instance));
            assertSharp(
                    problem,
                    cpSat.makespan(),
                    (target, log) -> problem.instance.hasFixedTimes()
                            ? new PlaceSearch(problem, target, log)
                            : new DeadlineSearch(problem, target, guide, log));
        }
    }

    /** These take thousands of conflicts, so nogoods are forgotten on the way to a schedule that is known to exist. */
    @Test
    void forgettingNogoodsLosesNoSchedule() {
        for (int seed = 1; seed <= 4; seed++) {
            TwoSidedInstance problem = new TwoSidedInstance(
                    Recipe.of(Family.PROPORTIONATE, 13, seed).generate());
            SearchResult best = new Search(
                            problem.instance,
                            SearchSettings.of(Duration.ofHours(1)).withThreads(1))
                    .run();
            int[][] guide = TwoSidedInstance.sides(Algorithm.JOHNSON.solve(problem.instance));
            assertFinds(problem, best.makespan(), new DeadlineSearch(problem, best.makespan(), guide, OFF));
        }
    }

    /** Beyond brute force, and with dozens of parts for three partners to share. The deadline search confirms each optimum. */
    @Test
    void aSplitSearchAndItsPartnersShareOneProofAndLoseNoSchedule() {
        Random random = new Random(36);
        for (int seed = 1; seed <= 4; seed++) {
            Instance instance = Recipe.of(Family.PROPORTIONATE, 14, seed).generate();
            TwoSidedInstance problem = new TwoSidedInstance(instance);
            SearchResult best = new Search(
                            instance, SearchSettings.of(Duration.ofHours(1)).withThreads(2))
                    .proving(Proof.MAX_BYTES)
                    .run();
            best.bounds().proof().check(instance, best.makespan());
            assertSharp(
                    problem, best.makespan(), (target, log) -> inTurns(new SplitSearch(problem, target, log), random));
            assertThat(decide(new DeadlineSearch(
                            problem, best.makespan() - 1, TwoSidedInstance.sides(best.orders()), OFF)))
                    .isEqualTo(Outcome.IMPOSSIBLE);
        }
    }

    @Test
    void theForecastIsWithinAFactorOfThreeOfTheSplitsMade() {
        for (int seed = 1; seed <= 4; seed++) {
            TwoSidedInstance problem = new TwoSidedInstance(
                    Recipe.of(Family.PROPORTIONATE, 13, seed).generate());
            long target = new Search(
                                    problem.instance,
                                    SearchSettings.of(Duration.ofHours(1)).withThreads(1))
                            .run()
                            .makespan()
                    - 1;
            ProofLog log = new ProofLog(problem.size, Proof.MAX_BYTES);
            decide(new SplitSearch(problem, target, log));
            int splits = log.size() / 3;
            assertThat(SplitForecast.exceeds(problem, target, splits / 3)).isTrue();
            assertThat(SplitForecast.exceeds(problem, target, splits * 3)).isFalse();
        }
    }

    private static TargetSearch inTurns(TargetSearch first, Random random) {
        List<TargetSearch> all =
                List.of(first, first.partner().orElseThrow(), first.partner().orElseThrow());
        return new TargetSearch() {
            private TargetSearch last;

            @Override
            public Outcome advance() {
                last = all.get(random.nextInt(all.size()));
                return last.advance();
            }

            @Override
            public int[][] orders() {
                return last.orders();
            }
        };
    }

    private static void assertSharp(TwoSidedInstance problem, long optimum, TargetSearch.Start decisions) {
        assertFinds(problem, optimum, decisions.at(optimum, OFF));
        ProofLog log = new ProofLog(problem.size, Proof.MAX_BYTES);
        assertThat(decide(decisions.at(optimum - 1, log)))
                .as("%s", problem.instance)
                .isEqualTo(Outcome.IMPOSSIBLE);
        Proof proof = log.proof();
        if (optimum > 0) {
            assertThatCode(() -> proof.check(problem.instance, optimum))
                    .as("%s", problem.instance)
                    .doesNotThrowAnyException();
        }
        assertThatThrownBy(() -> proof.check(problem.instance, optimum + 1)).isInstanceOf(BadInputException.class);
    }

    private static void assertFinds(TwoSidedInstance problem, long target, TargetSearch decision) {
        assertThat(decide(decision)).as("%s", problem.instance).isEqualTo(Outcome.FOUND);
        Orders orders = TwoSidedInstance.orders(decision.orders());
        assertThat(BruteForce.makespan(problem.instance, orders.first(), orders.second()))
                .isLessThanOrEqualTo(target);
    }

    private static Outcome decide(TargetSearch decision) {
        Outcome outcome = decision.advance();
        while (outcome == Outcome.UNDECIDED) {
            outcome = decision.advance();
        }
        return outcome;
    }

    @Provide
    Arbitrary<Instance> anyTimes() {
        return Instances.any(7);
    }

    @Provide
    Arbitrary<Instance> fixedTimes() {
        return Instances.fixedTimes(7);
    }
}
