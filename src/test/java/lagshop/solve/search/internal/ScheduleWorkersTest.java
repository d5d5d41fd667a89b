package lagshop.solve.search.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import lagshop.bound.Bounds;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import lagshop.solve.Algorithm;
import lagshop.solve.search.internal.fluid.FluidDive;
import lagshop.solve.search.internal.fluid.FluidSearch;
import lagshop.solve.search.internal.local.Annealing;
import lagshop.solve.search.internal.local.Reopening;
import lagshop.testing.BruteForce;
import lagshop.testing.Instances;
import lagshop.testing.OddShape;
import org.junit.jupiter.api.Test;

/** Workers that only give schedules, each on its own. They count steps, so the results repeat. */
class ScheduleWorkersTest {
    private static Incumbent start(TwoSidedInstance problem) {
        return new Incumbent(
                problem,
                Algorithm.JOHNSON.solve(problem.instance),
                Bounds.of(problem.instance),
                (makespan, bound) -> {});
    }

    private static void run(Worker worker, Incumbent best, long steps) {
        new WorkerScheduler(steps)
                .run(List.of(worker), 1, System.nanoTime() + TimeUnit.HOURS.toNanos(1), best::optimal);
    }

    @Test
    void reopeningReachesTheOptimumOfSmallInstances() {
        Random random = new Random(91);
        for (int trial = 0; trial < 150; trial++) {
            TwoSidedInstance problem = new TwoSidedInstance(Instances.drawn(7, random));
            Incumbent best = start(problem);
            long optimum = BruteForce.optimum(problem.instance);
            Worker worker = new Reopening(problem, best, new SplittableRandom(trial), 1);
            for (int step = 0; step < 200 && best.makespan() > optimum; step++) {
                worker.step();
            }
            assertThat(best.makespan()).as("%s", problem.instance).isEqualTo(optimum);
        }
    }

    @Test
    void reopeningBeatsAnnealingWhereEveryJobIsCritical() {
        long[] totals = new long[2];
        for (int seed = 1; seed <= 3; seed++) {
            TwoSidedInstance problem =
                    new TwoSidedInstance(Recipe.of(Family.CORRELATED, 20, seed).generate());
            Incumbent reopened = start(problem);
            Incumbent annealed = start(problem);
            run(new Reopening(problem, reopened, new SplittableRandom(seed), 1), reopened, 300);
            run(new Annealing(problem, annealed, new SplittableRandom(seed), 1), annealed, 300);
            totals[0] += reopened.makespan();
            totals[1] += annealed.makespan();
        }
        assertThat(totals[0]).isLessThan(totals[1]);
    }

    @Test
    void divesPlaceVeryLongJobsBetterThanRoundingDoes() {
        TwoSidedInstance problem = new TwoSidedInstance(OddShape.FEW_GIANTS.generate(200, 2));
        Incumbent dived = start(problem);
        Incumbent rounded = start(problem);
        run(FluidSearch.forDives(problem, dived, new SplittableRandom(1)), dived, 110);
        run(new FluidSearch(problem, rounded, new SplittableRandom(1)), rounded, 600);

        assertThat(dived.makespan()).isLessThan(rounded.makespan() * 99 / 100);
        assertThat(FluidDive.suits(problem)).isTrue();
        assertThat(FluidDive.suits(new TwoSidedInstance(
                        Recipe.of(Family.GENERAL_LONG, 200, 2).generate())))
                .isFalse();
    }

    /** A job with all of one side's work, or with none on a side, has a single placement. */
    @Test
    void divesTakeLongJobsOfAnyKind() {
        Random random = new Random(92);
        for (long[] giant : new long[][] {{5000, 0, 0}, {0, 5000, 9000}, {20_000, 20_000, 7}, {400, 400, 300}}) {
            long[][] times = {
                random.longs(40, 0, 9).toArray(),
                random.longs(40, 0, 9).toArray(),
                random.longs(40, 0, 600).toArray()
            };
            for (int column = 0; column < 3; column++) {
                times[column][0] = giant[column];
            }
            TwoSidedInstance problem = new TwoSidedInstance(Instance.of(times[0], times[1], times[2]));
            Incumbent best = start(problem);
            Worker plan = FluidSearch.forDives(problem, best, new SplittableRandom(1));
            while (plan.step()) {
                assertThat(best.makespan()).isEqualTo(start(problem).makespan());
            }
            assertThat(plan.successors()).hasSize(2).first().matches(Worker::step, "finds " + Arrays.toString(giant));
        }
    }
}
