package lagshop.site.catalog;

import java.math.BigDecimal;
import lagshop.bound.Bounds;
import lagshop.certificate.Certificate;
import lagshop.model.Instance;
import lagshop.site.http.limit.Admission;
import lagshop.site.instance.ProofState;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Submission;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.submission.Visibility;
import lagshop.solve.Algorithm;

/** Certifies a public instance's schedules with the best bounds stored for it. */
public final class Certificates {
    private final InstanceLoader loader;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final Visibility visibility;

    public Certificates(InstanceLoader loader, SubmissionStore submissions, Boards boards, Visibility visibility) {
        this.loader = loader;
        this.submissions = submissions;
        this.boards = boards;
        this.visibility = visibility;
    }

    /**
     * The certificate of an algorithm, of "search" or of "best", the record. With no name: SPECIAL's where it applies,
     * and otherwise the default algorithm's, or Short's if that is better.
     */
    public Certificate of(StoredInstance stored, String name) {
        return of(stored, name, loader.bounds(stored));
    }

    /** The same with the proof of a bound from exhaustive search, for a file. */
    Certificate withProof(StoredInstance stored, String name) {
        if (stored.proof() != ProofState.CHECKED) {
            return of(stored, name);
        }
        Admission.forLargeWork();
        return of(stored, name, loader.instances().boundsWithProof(stored));
    }

    private Certificate of(StoredInstance stored, String name, Bounds bounds) {
        Instance instance = loader.jobs(stored);
        if (name.equals(Certificate.BEST_KNOWN) || name.equals(Certificate.SEARCH)) {

            // The search starts from the best algorithm's schedule, and stores nothing until it beats that.
            Submission submission = name.equals(Certificate.SEARCH)
                    ? boards.open(stored).bestBuiltIn()
                    : visibility.publicRecord(stored);
            return Certificate.of(
                    name, submissions.verdict(submission, instance).schedule(), bounds);
        }
        Algorithm algorithm = name.isEmpty() ? firstShown(instance) : Algorithm.named(name);
        return Certificate.of(algorithm.id(), algorithm.solve(instance).schedule(instance), bounds);
    }

    /** Shared links open on it, so it does not follow newer algorithms. */
    private static Algorithm firstShown(Instance instance) {
        Algorithm usual = Algorithm.defaultFor(instance);
        return usual == Algorithm.PROPORTIONATE
                        && Algorithm.SHORT.solve(instance).makespan(instance)
                                < usual.solve(instance).makespan(instance)
                ? Algorithm.SHORT
                : usual;
    }

    /** The name of a certificate's algorithm at the start of a sentence. */
    public static String title(Certificate certificate) {
        return Algorithm.find(certificate.algorithm())
                .map(Algorithm::title)
                .orElse(certificate.algorithm().equals(Certificate.SEARCH) ? "The search" : "The best-known schedule");
    }

    /** The makespan of the best schedule that anyone may see. */
    BigDecimal bestPublic(StoredInstance stored) {
        return visibility.publicRecord(stored).value();
    }
}
