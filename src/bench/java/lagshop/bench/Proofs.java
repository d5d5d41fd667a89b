package lagshop.bench;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import lagshop.certificate.Certificate;
import lagshop.certificate.CertificateFile;
import lagshop.certificate.Verification;
import lagshop.certificate.Verifier;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import lagshop.proof.Proof;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;
import lagshop.testing.OddShape;

/**
 * Proves and verifies generated instances: {@code Proofs JOBS SEEDS SECONDS THREADS FAMILIES}, where the families are a
 * regular expression, which may also name odd shapes. With one thread, each search that logs a proof also runs without the log, along the same path.
 */
public final class Proofs {
    /** Apart from the seeds on which anything was tuned. */
    private static final int FIRST_SEED = 5001;

    private final SearchSettings settings;
    private int closed;
    private int checked;
    private double longest;
    private int largest;
    private double withLog;
    private double withoutLog;
    private double verifying;
    private double worstShare;

    private Proofs(SearchSettings settings) {
        this.settings = settings;
    }

    public static void main(String[] arguments) {
        int seeds = Integer.parseInt(arguments[1]);
        SearchSettings settings = SearchSettings.of(Duration.ofSeconds(Long.parseLong(arguments[2])))
                .withThreads(Integer.parseInt(arguments[3]));
        new Proofs(settings).measure(Recipe.of(Family.PROPORTIONATE, 14, 1).generate());
        int jobs = Integer.parseInt(arguments[0]);
        Map<String, LongFunction<Instance>> kinds = new LinkedHashMap<>();
        for (Family family : Family.values()) {
            kinds.put(family.id(), seed -> Recipe.of(family, jobs, seed).generate());
        }
        for (OddShape shape : OddShape.values()) {
            kinds.put(shape.id(), seed -> shape.generate(jobs, seed));
        }
        kinds.forEach((id, bySeed) -> {
            if (id.matches(arguments[4])) {
                Proofs tally = new Proofs(settings);
                LongStream.range(FIRST_SEED, FIRST_SEED + seeds)
                        .mapToObj(bySeed)
                        .forEach(tally::measure);
                tally.print(id, seeds);
            }
        });
    }

    private void measure(Instance instance) {
        long start = System.nanoTime();
        SearchResult result =
                new Search(instance, settings).proving(Proof.MAX_BYTES).run();
        double searched = secondsSince(start);
        if (!result.optimal()) {
            return;
        }
        byte[] file = CertificateFile.write(
                Certificate.of(Certificate.SEARCH, result.orders().schedule(instance), result.bounds()));
        start = System.nanoTime();
        Verification verification = Verifier.verify(file);
        double verified = secondsSince(start);
        if (!verification.holds()) {
            throw new AssertionError(instance.name() + ": " + verification.faults());
        }
        closed++;
        checked += result.bounds().checkable().ticks() == result.makespan() ? 1 : 0;
        longest = Math.max(longest, searched + verified);
        largest = Math.max(largest, file.length);
        if (result.bounds().proof() != null) {
            withLog += searched;
            verifying += verified;
            worstShare = Math.max(worstShare, verified / searched);
            if (settings.threads() == 1) {
                start = System.nanoTime();
                SearchResult unused = new Search(instance, settings).run();
                withoutLog += secondsSince(start);
            }
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private void print(String id, int seeds) {
        System.out.printf(
                "%-17s of %d: %d closed, %d checked; longest %.2f s, largest %.2f MB. With a proof: search %.2f s%s,"
                        + " verify %.2f s (at worst %.2f of its search)%n",
                id,
                seeds,
                closed,
                checked,
                longest,
                largest / 1e6,
                withLog,
                withoutLog > 0 ? " (%.2f s with no log)".formatted(withoutLog) : "",
                verifying,
                worstShare);
    }
}
