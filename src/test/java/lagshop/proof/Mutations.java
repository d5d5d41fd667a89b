package lagshop.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.bound.Bound;
import lagshop.bound.Bounds;
import lagshop.bound.WeightedBound;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.proof.internal.Facts;
import lagshop.proof.internal.ProofReader;
import lagshop.proof.internal.ProofWriter;
import lagshop.proof.internal.Step;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import lagshop.solve.search.internal.exact.DeadlineSearch;
import lagshop.solve.search.internal.exact.PlaceSearch;
import lagshop.solve.search.internal.exact.PrefixSearch;
import lagshop.solve.search.internal.exact.ProofLog;
import lagshop.solve.search.internal.exact.SplitSearch;
import lagshop.solve.search.internal.exact.TargetSearch;
import lagshop.solve.search.internal.fluid.FluidSearch;
import lagshop.testing.Instances;

/** Proofs of small instances, and small changes to both that keep them well formed. */
public final class Mutations {
    private record Nogood(Facts facts, List<Step> steps) {}

    private Mutations() {}

    /** Few distinct times, so that zeros, ties and identical jobs abound. Every third has fixed times, and some have nearly fixed ones. */
    static Instance instance(Random random) {
        int size = 4 + random.nextInt(3);
        int longest = List.of(2, 4, 9, 40).get(random.nextInt(4));
        long[] p1 = random.longs(size, 0, longest + 1).toArray();
        long[] p2 = random.longs(size, 0, longest + 1).toArray();
        if (random.nextInt(3) == 0) {
            Arrays.fill(p1, p1[0] + 1);
            Arrays.fill(p2, p2[0] + 1);
        } else if (random.nextInt(3) == 0) {
            Arrays.setAll(p1, job -> longest + p1[job] % 2);
            Arrays.setAll(p2, job -> longest + p2[job] % 3);
        }
        long[] delays =
                random.longs(2 + random.nextInt(9), 0, longest * size / 2 + 1).toArray();
        return Instance.of(
                p1,
                p2,
                random.ints(size, 0, delays.length)
                        .mapToLong(index -> delays[index])
                        .toArray());
    }

    /** Of a bound that must be true. */
    static Proof proof(Instance instance, long bound, Random random) {
        TwoSidedInstance problem = new TwoSidedInstance(instance);
        ProofLog log = new ProofLog(problem.size, Proof.MAX_BYTES);
        TargetSearch search = instance.hasFixedTimes() && instance.p1(0) * instance.p2(0) > 0 && random.nextInt(3) > 0
                ? new PlaceSearch(problem, bound - 1, log)
                : switch (random.nextInt(3)) {
                    case 0 -> new SplitSearch(problem, bound - 1, log);
                    case 1 -> new PrefixSearch(problem, bound - 1, log);
                    default ->
                        new DeadlineSearch(
                                problem,
                                bound - 1,
                                TwoSidedInstance.sides(Instances.shuffledOrders(instance, random)),
                                log);
                };
        return proof(search, log);
    }

    public static Proof proofByPrefixes(Instance instance, long bound) {
        ProofLog log = new ProofLog(instance.size(), Proof.MAX_BYTES);
        return proof(new PrefixSearch(new TwoSidedInstance(instance), bound - 1, log), log);
    }

    /** What so many steps of branching on prices prove, with no other worker. */
    public static Bounds boundsByBranching(Instance instance, Orders start, int steps) {
        TwoSidedInstance problem = new TwoSidedInstance(instance);
        Bounds weak = new Bounds(List.of(weakestBound(instance)), 0);
        Incumbent best = new Incumbent(problem, start, weak, (makespan, bound) -> {});
        best.wantProofs(Proof.MAX_BYTES);
        Worker plan = FluidSearch.forDives(problem, best, new SplittableRandom(1));
        for (boolean more = true; more; ) {
            more = plan.step();
        }
        Worker branching = plan.successors().get(1);
        for (int left = steps; left > 0 && !best.optimal(); ) {
            left = branching.step() ? left - 1 : 0;
        }
        return best.result().bounds();
    }

    /** The least that a witness can say, so that it seldom hides what a proof says. */
    static Bound weakestBound(Instance instance) {
        return IntStream.range(0, instance.size())
                .mapToObj(job -> Bound.of(
                        instance,
                        new WeightedBound(IntStream.range(0, instance.size())
                                .mapToObj(other -> other == job ? 1L : 0L)
                                .toList())))
                .min(Comparator.comparingLong(Bound::ticks))
                .orElseThrow();
    }

    private static Proof proof(TargetSearch search, ProofLog log) {
        TargetSearch.Outcome outcome = search.advance();
        while (outcome == TargetSearch.Outcome.UNDECIDED) {
            outcome = search.advance();
        }
        assertThat(outcome).isEqualTo(TargetSearch.Outcome.IMPOSSIBLE);
        return log.proof();
    }

    /** With one time a little shorter, most often a delay. */
    static Instance shortened(Instance instance, Random random) {
        TwoSidedInstance copy = new TwoSidedInstance(instance);
        long[] times = random.nextInt(3) > 0 ? copy.delay : copy.length[random.nextInt(2)];
        int job = random.nextInt(times.length);
        times[job] = Math.max(0, times[job] - 1 - random.nextInt(2));
        return Instance.of(copy.length[0], copy.length[1], copy.delay);
    }

    static Proof mutated(Proof proof, int jobs, Random random) {
        List<Nogood> nogoods = read(proof, jobs);
        int index = random.nextInt(nogoods.size());
        Facts facts = nogoods.get(index).facts();
        List<Step> steps = nogoods.get(index).steps();
        int kind = random.nextInt(6);
        if (kind == 0 && facts.size() > 0) {
            facts.limits()[random.nextInt(facts.size())] += random.nextInt(3) + 1;
        } else if (kind == 1 && facts.size() > 0) {
            int rest = facts.size() - 1;
            nogoods.set(
                    index,
                    new Nogood(
                            new Facts(Arrays.copyOf(facts.operations(), rest), Arrays.copyOf(facts.limits(), rest)),
                            steps));
        } else if (kind == 2 && !steps.isEmpty()) {
            steps.remove(random.nextInt(steps.size()));
        } else if (kind == 3 && !steps.isEmpty()) {
            int step = random.nextInt(steps.size());
            steps.set(step, changed(steps.get(step), jobs, random));
        } else {
            steps.add(random.nextInt(steps.size() + 1), invented(index, jobs, random));
        }
        ProofWriter writer = new ProofWriter(jobs);
        nogoods.forEach(nogood -> writer.add(nogood.facts(), nogood.steps()));
        return Proof.of(writer.bytes());
    }

    private static Step changed(Step step, int jobs, Random random) {
        if (step instanceof Step.Load load) {
            return new Step.Load(load.operation(), Math.max(0, load.time() + random.nextInt(5) - 2));
        } else if (step instanceof Step.Earlier earlier) {
            return new Step.Earlier(Math.max(0, earlier.nogood() - 1));
        } else if (step instanceof Step.Lead lead) {
            return new Step.Lead(2 * lead.job() + lead.operation() % 2, lead.operation() / 2);
        } else if (step instanceof Step.Split split) {
            return new Step.Split(
                    split.operation() ^ random.nextInt(2), Math.max(0, split.limit() + random.nextInt(5) - 2));
        } else if (step instanceof Step.Prefixes prefixes && prefixes.marks().length > 0) {
            prefixes.marks()[random.nextInt(prefixes.marks().length)] = random.nextInt(2);
        } else if (step instanceof Step.Cells cells) {
            long[] drops = cells.drops()[random.nextInt(2)];
            drops[random.nextInt(drops.length)] = random.nextInt(1 << random.nextInt(20));
        } else if (step instanceof Step.Prices prices) {
            prices.drops()[random.nextInt(2 * jobs)] = random.nextInt(1 << 30);
        }
        return step;
    }

    /** Any step that is well formed in the nogood with this index. */
    static Step invented(int nogood, int jobs, Random random) {
        return switch (random.nextInt(nogood > 0 ? 8 : 7)) {
            case 0 -> new Step.Load(random.nextInt(2 * jobs), random.nextInt(2 << random.nextInt(7)));
            case 1 -> new Step.Lead(random.nextInt(2 * jobs), random.nextInt(jobs));
            case 2 -> new Step.Prices(random.longs(2L * jobs, 0, 3).toArray());
            case 3 -> new Step.Split(random.nextInt(2 * jobs), random.nextInt(2 << random.nextInt(7)));
            case 4 -> new Step.Count();
            case 5 -> new Step.Prefixes(new int[1 + random.nextInt(jobs + 1)]);
            case 6 -> new Step.Cells(new long[][] {drops(random), drops(random)});
            default -> new Step.Earlier(random.nextInt(nogood));
        };
    }

    private static long[] drops(Random random) {
        return random.longs(1 + random.nextInt(12), 0, 3).toArray();
    }

    static Stream<Step> steps(Proof proof, int jobs) {
        return read(proof, jobs).stream().flatMap(nogood -> nogood.steps().stream());
    }

    private static List<Nogood> read(Proof proof, int jobs) {
        ProofReader reader = new ProofReader(proof.bytes(), proof.size(), jobs);
        List<Nogood> nogoods = new ArrayList<>();
        while (!reader.atEnd()) {
            Nogood nogood = new Nogood(reader.facts(), new ArrayList<>());
            for (int left = reader.stepCount(); left > 0; left--) {
                nogood.steps().add(reader.step(nogoods.size()));
            }
            nogoods.add(nogood);
        }
        return nogoods;
    }
}
