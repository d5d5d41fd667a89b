package lagshop.site.submission;

import lagshop.chart.Gantt;
import lagshop.chart.Track;
import lagshop.format.ReadOptions;
import lagshop.format.Reading;
import lagshop.judge.Verdict;
import lagshop.model.Schedule;
import lagshop.site.account.AccountStore;
import lagshop.site.account.SignIns;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Reply;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.Upload;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/** Submitting from a page, and a submission's own page and files. */
public final class SubmissionRoutes {
    /**
     * A verdict's page.
     *
     * @param receipt null if the schedule was only checked
     * @param upload what a visitor can still keep by signing in; null once stored
     */
    public record View(
            StoredInstance instance,
            VerdictView shown,
            Submission record,
            @Nullable Receipt receipt,
            @Nullable Upload upload,
            ReadOptions options,
            boolean signUpOpen) {}

    private final AccountStore accounts;
    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final OpenSubmissions openSubmissions;
    private final Visibility visibility;
    private final ContestSubmissions contests;
    private final SignIns signIns;

    public SubmissionRoutes(
            AccountStore accounts,
            InstanceStore instances,
            InstanceLoader loader,
            SubmissionStore submissions,
            Boards boards,
            OpenSubmissions openSubmissions,
            Visibility visibility,
            ContestSubmissions contests,
            SignIns signIns) {
        this.accounts = accounts;
        this.instances = instances;
        this.loader = loader;
        this.submissions = submissions;
        this.boards = boards;
        this.openSubmissions = openSubmissions;
        this.visibility = visibility;
        this.contests = contests;
        this.signIns = signIns;
    }

    public void register(Routes routes) {
        // The address stays in the browser's bar after a check or a refusal.
        routes.get(
                "/i/{id}/submit",
                Access.ANYONE,
                request -> request.reply()
                        .redirect(instances.linked(request.path("id")).path()));
        routes.post("/i/{id}/submit", Access.ANYONE, this::submit);
        routes.get("/s/{submission}", Access.ANYONE, this::show);
        routes.get("/s/{submission}/gantt.svg", Access.ANYONE, this::chart);
        routes.get("/s/{submission}/schedule.{format}", Access.ANYONE, this::download);
        routes.post("/s/{submission}/share", Access.SIGNED_IN, this::share);
    }

    private void submit(Request request) {
        StoredInstance instance = instances.linked(request.path("id"));
        Reply reply = request.reply().standingFor(instance.path());
        reply.orShowAgain(() -> judge(request, instance), () -> reply.page("submission/again", instance));
    }

    private void judge(Request request, StoredInstance instance) {
        request.countAgainst(Limit.CHECK);
        Upload upload = request.upload();
        Reading<Judged> reading = Judged.read(upload.bytes(), loader.jobs(instance), request.readOptions());
        Runnable checkedOnly = () -> page(
                request, instance, reading.value().verdict(), reading.value().readAs(), null, upload);
        request.reply()
                .notices(reading.notes())
                .orShowAgain(
                        () -> {
                            signIns.enterIfAsked(request);
                            if (request.viewer().isEmpty()
                                    || !request.field("checkOnly").isEmpty()) {
                                checkedOnly.run();
                            } else {
                                store(request, instance, reading.value());
                            }
                        },
                        checkedOnly);
    }

    private void store(Request request, StoredInstance instance, Judged judged) {
        request.countAgainst(Limit.SUBMISSION);
        SubmissionStore.Stored stored =
                openSubmissions.submit(instance, Author.of(request.user()), judged, request.now());
        if (stored.repeated()) {
            request.reply().notice("You had sent this schedule before, so it is stored once.");
        }
        request.reply().redirect(stored.submission().path());
    }

    private void show(Request request) {
        Submission submission = visible(request);
        if (submission.inContest()) {
            contests.page(request, submission);
        } else {
            page(
                    request,
                    instances.get(submission.instanceId()),
                    loader.verdict(submission),
                    loader.readAs(submission),
                    submission,
                    null);
        }
    }

    private void page(
            Request request,
            StoredInstance instance,
            Verdict verdict,
            @Nullable String readAs,
            @Nullable Submission submission,
            @Nullable Upload upload) {
        Results results = boards.open(instance);
        String label = submission == null || submission.author().is(request.viewer())
                ? "Your schedule"
                : "By " + submission.author().title();
        VerdictView shown = VerdictView.of(
                verdict, readAs, label, Algorithm.defaultFor(verdict.schedule().instance()), instance.lowerBound());
        Receipt receipt = submission == null ? null : Receipt.of(submission, results);
        request.reply()
                .page(
                        "submission/verdict",
                        new View(
                                instance,
                                shown,
                                results.record(),
                                receipt,
                                upload,
                                request.readOptions(),
                                upload != null && accounts.isSignUpOpen()));
    }

    private Submission visible(Request request) {
        return visibility.visible(request, request.path("submission"));
    }

    private void chart(Request request) {
        Submission submission = visible(request);
        request.reply()
                .svg(Gantt.of(Track.of("Submission " + submission.seq(), loader.verdict(submission)))
                        .lowerBound(instances.get(submission.instanceId()).lowerBound())
                        .file());
    }

    private void download(Request request) {
        Submission submission = visible(request);
        if (!submission.feasible()) {
            throw Refusal.conflict("Only a feasible schedule can be downloaded.");
        }
        Schedule schedule = loader.verdict(submission).schedule();
        request.reply().download(schedule, schedule.instance().name() + "-schedule");
    }

    private void share(Request request) {
        Submission submission = visible(request);
        if (!submission.author().is(request.viewer())) {
            throw Refusal.forbidden("Only its author can share a schedule.");
        }
        boolean shared = request.field("shared").equals("true");
        submissions.setShared(submission, shared);
        request.reply()
                .notice(
                        shared
                                ? "Anyone who has this page's link can now see the schedule."
                                : "The link no longer shows the schedule to others.")
                .redirect(submission.path());
    }
}
