package lagshop.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lagshop.bound.Bounds;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.proof.Mutations;
import lagshop.proof.Proof;
import lagshop.solve.Algorithm;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.exact.DeadlineSearch;
import lagshop.solve.search.internal.exact.PlaceSearch;
import lagshop.solve.search.internal.exact.PrefixSearch;
import lagshop.solve.search.internal.exact.ProofLog;
import lagshop.solve.search.internal.exact.SplitSearch;
import lagshop.solve.search.internal.exact.TargetSearch;
import lagshop.testing.BruteForce;
import lagshop.testing.Instances;

/** What must hold for any bytes as a proof: they are refused, or prove no more than brute force finds. */
final class FuzzedProofs {
    private record Solved(Instance instance, long optimum) {}

    private static final List<Solved> INSTANCES = Stream.of(
                    Instances.of("1 1 0", "1 1 0", "1 1 0", "1 1 4", "1 1 4", "1 1 4"),
                    Instances.of("3 0 7", "0 2 1", "4 4 5", "4 4 5", "2 5 0", "5 1 9"),
                    Recipe.of(Family.PROPORTIONATE, 6, 1).generate())
            .map(instance -> new Solved(instance, BruteForce.optimum(instance)))
            .toList();

    private FuzzedProofs() {}

    static void check(byte[] bytes) {
        for (Solved solved : INSTANCES) {
            accepts(() -> Proof.parse(new String(bytes, ISO_8859_1)).check(solved.instance(), solved.optimum()));
            accepts(() -> Proof.of(bytes).check(solved.instance(), solved.optimum()));
            if (accepts(() -> Proof.of(bytes).check(solved.instance(), solved.optimum() + 1))) {
                throw new AssertionError("A proof rules out the optimum of " + solved.instance());
            }
        }
    }

    private static boolean accepts(Runnable check) {
        try {
            check.run();
            return true;
        } catch (BadInputException refusal) {
            return false;
        }
    }

    /** Writes true proofs of each optimum, for the fuzzer to start from. */
    static void seed(Path corpus) throws IOException {
        for (Solved solved : INSTANCES) {
            TwoSidedInstance problem = new TwoSidedInstance(solved.instance());
            int[][] guide = TwoSidedInstance.sides(Algorithm.JOHNSON.solve(solved.instance()));
            Files.write(
                    corpus.resolve("splits-" + solved.optimum()),
                    proof(solved, (target, log) -> new SplitSearch(problem, target, log)));
            Files.write(
                    corpus.resolve("prefixes-" + solved.optimum()),
                    proof(solved, (target, log) -> new PrefixSearch(problem, target, log)));
            Bounds branched =
                    Mutations.boundsByBranching(solved.instance(), Algorithm.JOHNSON.solve(solved.instance()), 4);
            if (branched.restsOnSearch()) {
                Files.write(
                        corpus.resolve("cells-" + solved.optimum()),
                        Objects.requireNonNull(branched.proof()).bytes());
            }
            Files.write(
                    corpus.resolve("optimum-" + solved.optimum()),
                    proof(
                            solved,
                            (target, log) -> solved.instance().hasFixedTimes()
                                    ? new PlaceSearch(problem, target, log)
                                    : new DeadlineSearch(problem, target, guide, log)));
        }
    }

    private static byte[] proof(Solved solved, TargetSearch.Start start) {
        ProofLog log = new ProofLog(solved.instance().size(), Proof.MAX_BYTES);
        TargetSearch search = start.at(solved.optimum() - 1, log);
        TargetSearch.Outcome outcome = search.advance();
        while (outcome == TargetSearch.Outcome.UNDECIDED) {
            outcome = search.advance();
        }
        return Objects.requireNonNull(log.proof()).bytes();
    }
}
