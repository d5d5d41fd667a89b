package lagshop.site.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lagshop.certificate.Certificate;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Schedule;
import lagshop.site.error.Refusal;
import lagshop.site.http.Request;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Submission;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.submission.Visibility;
import lagshop.solve.Algorithm;

/** The schedules of a public instance that a viewer may see, by the names that links give them. */
public final class Schedules {
    private static final int OWN_SUBMISSIONS = 8;

    /** A schedule that is loaded only when asked for. The id is an algorithm's, "best" or a submission's. */
    public record Offer(String id, String label, Supplier<Schedule> schedule) {}

    private final InstanceLoader loader;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final Visibility visibility;

    public Schedules(InstanceLoader loader, SubmissionStore submissions, Boards boards, Visibility visibility) {
        this.loader = loader;
        this.submissions = submissions;
        this.boards = boards;
        this.visibility = visibility;
    }

    /** The algorithms, the record and the viewer's newest feasible submissions. */
    public List<Offer> offers(Request request, StoredInstance stored) {
        List<Offer> offers = new ArrayList<>();
        Algorithm.applicable(loader.jobs(stored))
                .forEach(algorithm -> offers.add(named(request, stored, algorithm.id())));
        offers.add(named(request, stored, Certificate.BEST_KNOWN));
        offers.addAll(own(request, stored));
        return offers;
    }

    /** The schedule of that id, or a refusal if it is unknown, hidden, infeasible or another instance's. */
    public Offer named(Request request, StoredInstance stored, String id) {
        Optional<Algorithm> algorithm = Algorithm.find(id);
        if (algorithm.isPresent()) {
            Instance instance = loader.jobs(stored);
            return new Offer(
                    algorithm.get().id(),
                    algorithm.get().title(),
                    () -> algorithm.get().solve(instance).schedule(instance));
        }
        if (id.equals(Certificate.BEST_KNOWN)) {
            return new Offer(
                    id,
                    "Best known",
                    () -> loader.verdict(visibility.publicRecord(stored)).schedule());
        }
        Submission submission = visibility.visible(request, id);
        if (!submission.instanceId().equals(stored.id())) {
            throw new BadInputException("Submission " + submission.seq() + " is a schedule for another instance.");
        }
        if (submission.inContest()) {
            throw Refusal.notFound("submission");
        }
        if (!submission.feasible()) {
            throw new BadInputException("Submission " + submission.seq() + " is infeasible. Its own page shows where.");
        }
        return offer(request, submission);
    }

    private List<Offer> own(Request request, StoredInstance stored) {
        return request.viewer().stream()
                .flatMap(user ->
                        submissions.attempts(user.id(), BoardId.of(stored), stored.id(), 5 * OWN_SUBMISSIONS).stream())
                .filter(Submission::feasible)
                .limit(OWN_SUBMISSIONS)
                .map(submission -> offer(request, submission))
                .toList();
    }

    private Offer offer(Request request, Submission submission) {
        String label = submission.author().is(request.viewer())
                ? "Your submission " + submission.seq()
                : "Submission " + submission.seq() + " by "
                        + submission.author().title();
        return new Offer(
                submission.id(), label, () -> loader.verdict(submission).schedule());
    }

    /** The builder on its own page, which can start from the viewer's newest submissions. */
    Builder builder(Request request, StoredInstance stored) {
        return builder(stored, own(request, stored));
    }

    /** The builder on the instance's page. It offers only the viewer's best, so that a long history costs that page nothing. */
    public Builder briefBuilder(Request request, StoredInstance stored) {
        return builder(
                stored,
                request.viewer().flatMap(user -> boards.open(stored).bestOf(user.id(), any -> true)).stream()
                        .map(best -> offer(request, best))
                        .toList());
    }

    /** It leaves out the record's schedule, which would spoil the puzzle. */
    private Builder builder(StoredInstance stored, List<Offer> own) {
        Instance instance = loader.jobs(stored);
        List<Builder.Start> starts = new ArrayList<>();
        if (instance.size() <= Builder.MAX_JOBS) {
            starts.addAll(Builder.starts(instance, Algorithm.applicable(instance)));
            own.forEach(offer -> starts.add(
                    new Builder.Start(offer.label(), offer.schedule().get().orders())));
        }
        Builder.Target record =
                new Builder.Target("Record", boards.open(stored).record().value());
        return new Builder(
                instance,
                starts,
                record,
                stored.lowerBound(),
                stored.path() + "/submit",
                stored.path() + "/build",
                "Submit",
                false,
                Builder.Aids.ALL);
    }
}
