package lagshop.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lagshop.bound.Bounds;
import lagshop.certificate.Certificate;
import lagshop.certificate.CertificateFile;
import lagshop.judge.Judge;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Schedule;
import lagshop.proof.internal.Facts;
import lagshop.proof.internal.ProofWriter;
import lagshop.proof.internal.Step;
import lagshop.solve.Algorithm;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;
import lagshop.testing.BruteForce;
import lagshop.testing.PythonChecker;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Neither checker may ever accept a bound above the optimum that brute force finds. */
class FalseClaimsTest {
    private record Claim(Instance instance, long bound, Proof proof, long optimum) {
        boolean accepted() {
            try {
                proof.check(instance, bound);
                return true;
            } catch (BadInputException refused) {
                return false;
            }
        }

        /** Everything in it is true, but perhaps for the bound. The schedule is one that leaves room for any bound. */
        byte[] certificate() {
            long gap = instance.total1() + instance.longestDelay() + instance.total2() + 1;
            Schedule late = lateSchedule(instance, gap);
            Bounds weak = new Bounds(List.of(Mutations.weakestBound(instance)), bound, proof);
            return CertificateFile.write(Certificate.of(Certificate.SEARCH, late, weak));
        }
    }

    @Test
    void mutatedProofsAndInstancesNeverProveTooMuch() throws IOException {
        assertSound(mutatedClaims(150, new Random(51)));
    }

    @Test
    @Tag("long")
    void norDoManyMore() throws IOException {
        assertSound(mutatedClaims(1200, new Random(52)));
    }

    /** A prefix has a mark only if its checker lets it follow, so the two must agree on each budget and count, at any size of tick. */
    @Test
    void bothCheckersKeepTheSamePrefixesOfCloseTimes() throws IOException {
        Random random = new Random(54);
        List<Claim> claims = new ArrayList<>();
        for (int trial = 0; trial < 120; trial++) {
            long longest = List.of(6L, 70L, 90_000_000L, 1L << 42).get(trial % 4);
            long[] p1 = random.longs(7, longest * (trial % 5) / 5, longest).toArray();
            long[] p2 = Arrays.stream(p1)
                    .map(time -> time + random.nextLong(1 + longest / 20))
                    .toArray();
            Instance instance = Instance.of(
                    p1,
                    trial % 3 == 0 ? p2 : p1,
                    random.longs(7, 0, 4 * longest).toArray());
            long optimum = BruteForce.optimum(instance);
            if (optimum > Mutations.weakestBound(instance).ticks()) {
                Proof proof = Mutations.proofByPrefixes(instance, optimum);
                claims.add(new Claim(instance, optimum, proof, optimum));
                assertThat(claims.get(claims.size() - 1).accepted()).isTrue();
                claims.add(new Claim(instance, optimum + 1, proof, optimum));
            }
        }
        assertSound(claims);
    }

    /** On small times each cell is a grain. On larger ones, some jobs fit in a cell and delays are rounded. */
    @Test
    void branchingOnPricesProvesNoMoreThanTheOptimumAndOftenAll() throws IOException {
        Random random = new Random(55);
        List<Claim> claims = new ArrayList<>();
        int closed = 0;
        for (int trial = 0; trial < 40; trial++) {
            Instance instance = trial % 2 == 0 ? Mutations.instance(random) : ofMixedSizes(random);
            long optimum = BruteForce.optimum(instance);
            Bounds bounds = Mutations.boundsByBranching(instance, Algorithm.JOHNSON.solve(instance), 8);
            if (bounds.restsOnSearch()) {
                closed += bounds.ticks() == optimum ? 1 : 0;
                claims.add(new Claim(instance, bounds.ticks(), bounds.proof(), optimum));
                assertThat(claims.get(claims.size() - 1).accepted())
                        .as("%s", instance)
                        .isTrue();
                claims.add(new Claim(instance, optimum + 1, bounds.proof(), optimum));
                claims.add(new Claim(instance, bounds.ticks() + 1, bounds.proof(), optimum));
                Instance changed = Mutations.shortened(instance, random);
                Proof forged = Mutations.mutated(bounds.proof(), instance.size(), random);
                claims.add(new Claim(changed, bounds.ticks(), forged, BruteForce.optimum(changed)));
            }
        }
        assertThat(closed).isGreaterThan(8);
        assertSound(claims);
    }

    /** Too many jobs for brute force, so a good schedule stands for the optimum. */
    @Test
    @Tag("long")
    void branchingOnLongTwinsLetsThemLeadByIndex() throws IOException {
        Random random = new Random(56);
        List<Claim> claims = new ArrayList<>();
        int withLeads = 0;
        for (int trial = 0; trial < 4; trial++) {
            long[][] times = new long[3][];
            for (int kind = 0; kind < 3; kind++) {
                times[kind] = random.longs(60, 1, kind == 2 ? 1500 : 10).toArray();
                Arrays.fill(times[kind], 0, 3, kind == 2 ? 600 : 200 + random.nextInt(100));
            }
            Instance instance = Instance.of(times[0], times[1], times[2]);
            SearchResult result = new Search(
                            instance,
                            SearchSettings.of(Duration.ofMinutes(1))
                                    .withThreads(1)
                                    .withIterations(300))
                    .run();
            long found = result.makespan();
            Bounds bounds = Mutations.boundsByBranching(instance, result.orders(), 8);
            withLeads += Mutations.steps(bounds.proof(), 60).anyMatch(Step.Lead.class::isInstance) ? 1 : 0;
            claims.add(new Claim(instance, bounds.ticks(), bounds.proof(), found));
            assertThat(claims.get(claims.size() - 1).accepted())
                    .as("%s", instance)
                    .isTrue();
            claims.add(new Claim(instance, found + 1, bounds.proof(), found));
        }
        assertThat(withLeads).isPositive();
        assertSound(claims);
    }

    private static Instance ofMixedSizes(Random random) {
        long grain = 1L + random.nextInt(3);
        long longest = List.of(3_000L, 200_000L, 1L << 42).get(random.nextInt(3));
        long[][] times = new long[2][6];
        for (long[] side : times) {
            Arrays.setAll(side, job -> grain * random.nextLong(job < 4 ? longest : 1 + longest / 1000));
        }
        return Instance.of(
                times[0], times[1], random.longs(6, 0, 2 * grain * longest).toArray());
    }

    /** Every step that a checker lets pass is kept, so that an unsound rule, or two that clash, would end in a contradiction. */
    @Test
    @Tag("long")
    void noChainOfValidStepsRulesOutTheOptimum() throws IOException {
        Random random = new Random(53);
        List<Claim> claims = new ArrayList<>();
        int applied = 0;
        for (int trial = 0; trial < 300; trial++) {
            Instance instance = Mutations.instance(random);
            long optimum = BruteForce.optimum(instance);
            List<Step> steps = new ArrayList<>();
            for (int attempt = 0; attempt < 200; attempt++) {
                steps.add(Mutations.invented(0, instance.size(), random));
                ProofWriter writer = new ProofWriter(instance.size());
                writer.add(Facts.NONE, steps);
                Proof proof = Proof.of(writer.bytes());
                Throwable refusal = catchThrowable(() -> proof.check(instance, optimum + 1));
                assertThat(refusal).as("%s %s", instance, steps).isInstanceOf(BadInputException.class);
                if (attempt % 50 == 49) {
                    claims.add(new Claim(instance, optimum + 1, proof, optimum));
                }
                if (refusal.getMessage().contains("does not apply")) {
                    steps.remove(steps.size() - 1);
                }
            }
            applied += steps.size();
        }
        assertThat(applied).isGreaterThan(3000);
        assertThat(PythonChecker.check(claims.stream().map(Claim::certificate).toList()))
                .allMatch(result -> result.status() == 1 && result.words().contains("step"));
    }

    private static List<Claim> mutatedClaims(int instances, Random random) {
        List<Claim> claims = new ArrayList<>();
        while (claims.size() < 20 * instances) {
            Instance instance = Mutations.instance(random);
            long optimum = BruteForce.optimum(instance);
            if (optimum <= Mutations.weakestBound(instance).ticks()) {
                continue;
            }
            Proof proof = Mutations.proof(instance, optimum, random);
            claims.add(new Claim(instance, optimum, proof, optimum));
            assertThat(claims.get(claims.size() - 1).accepted()).isTrue();
            for (int trial = 1; trial < 20; trial++) {
                Instance changed = trial % 2 == 0 ? instance : Mutations.shortened(instance, random);
                Proof forged = proof;
                for (int left = random.nextInt(3); left > 0; left--) {
                    forged = Mutations.mutated(forged, instance.size(), random);
                }
                claims.add(new Claim(
                        changed, trial % 4 == 0 ? optimum + 1 : optimum, forged, BruteForce.optimum(changed)));
            }
        }
        return claims;
    }

    private static void assertSound(List<Claim> claims) throws IOException {
        List<PythonChecker.Result> python =
                PythonChecker.check(claims.stream().map(Claim::certificate).toList());
        for (int index = 0; index < claims.size(); index++) {
            Claim claim = claims.get(index);
            boolean accepted = claim.accepted();
            assertThat(accepted && claim.bound() > claim.optimum())
                    .as("%s", claim)
                    .isFalse();
            assertThat(python.get(index).status())
                    .as("%s: %s", claim, python.get(index))
                    .isEqualTo(accepted ? 0 : 1);
        }
        assertThat(claims.stream()
                        .filter(claim -> claim.bound() > claim.optimum())
                        .count())
                .isGreaterThan(claims.size() / 4);
    }

    private static Schedule lateSchedule(Instance instance, long gap) {
        List<Answer.Start> first = new ArrayList<>();
        List<Answer.Start> second = new ArrayList<>();
        for (int job = 0; job < instance.size(); job++) {
            first.add(new Answer.Start(instance.jobName(job), instance.time(job * gap)));
            second.add(new Answer.Start(instance.jobName(job), instance.time((job + 1) * gap)));
        }
        return Judge.check(instance, new Answer.StartTimes(first, second)).schedule();
    }
}
