package lagshop.site.submission;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lagshop.format.Reading;
import lagshop.judge.VerdictJson;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Limit;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import org.jspecify.annotations.Nullable;

/** The API's routes for checking, submitting and leaderboards. */
public final class SubmissionApiRoutes {
    private record Entry(
            @Nullable Integer rank, String name, BigDecimal makespan, BigDecimal score, boolean baseline) {}

    private record OverallEntry(
            @Nullable Integer rank, String name, BigDecimal score, int instances, boolean baseline) {}

    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final Boards boards;
    private final OpenSubmissions openSubmissions;
    private final Visibility visibility;
    private final ContestSubmissions contests;

    public SubmissionApiRoutes(
            InstanceStore instances,
            InstanceLoader loader,
            Boards boards,
            OpenSubmissions openSubmissions,
            Visibility visibility,
            ContestSubmissions contests) {
        this.instances = instances;
        this.loader = loader;
        this.boards = boards;
        this.openSubmissions = openSubmissions;
        this.visibility = visibility;
        this.contests = contests;
    }

    public void register(Routes routes) {
        routes.post("/api/v1/instances/{id}/check", Access.ANYONE, this::check);
        routes.post("/api/v1/instances/{id}/submissions", Access.SIGNED_IN, this::submit);
        routes.get("/api/v1/instances/{id}/leaderboard", Access.ANYONE, this::leaderboard);
        routes.get("/api/v1/leaderboard", Access.ANYONE, this::overall);
        routes.get("/api/v1/submissions/{submission}", Access.ANYONE, this::show);
    }

    private Reading<Judged> judge(Request request, StoredInstance instance) {
        return Judged.read(request.upload().bytes(), loader.jobs(instance), request.readOptions());
    }

    private void check(Request request) {
        request.countAgainst(Limit.CHECK);
        Reading<Judged> reading = judge(request, instances.linked(request.path("id")));
        Map<String, @Nullable Object> json =
                new LinkedHashMap<>(VerdictJson.fields(reading.value().verdict()));
        json.put("readAs", reading.value().readAs());
        json.put("notes", reading.notes());
        request.reply().json(json);
    }

    private void submit(Request request) {
        request.countAgainst(Limit.SUBMISSION);
        StoredInstance instance = instances.linked(request.path("id"));
        Reading<Judged> reading = judge(request, instance);
        SubmissionStore.Stored stored =
                openSubmissions.submit(instance, Author.of(request.user()), reading.value(), request.now());
        SubmissionJson.acknowledge(
                request,
                stored,
                reading,
                Receipt.of(stored.submission(), boards.open(instance)).fields());
    }

    private void show(Request request) {
        Submission submission = visibility.visible(request, request.path("submission"));
        Map<String, @Nullable Object> standing = submission.inContest()
                ? contests.receipt(request, submission)
                : Receipt.of(submission, boards.open(instances.get(submission.instanceId())))
                        .fields();
        request.reply()
                .json(SubmissionJson.of(
                        request, submission, loader.verdict(submission), loader.readAs(submission), standing));
    }

    private void leaderboard(Request request) {
        Results results = boards.open(instances.linked(request.path("id")));
        List<Entry> entries = Leaderboards.of(results).stream()
                .map(ranked -> new Entry(
                        ranked.rank(),
                        ranked.row().author().name(),
                        ranked.row().value(),
                        results.score(ranked.row()),
                        ranked.rank() == null))
                .toList();
        request.reply().json(Map.of("entries", entries));
    }

    private void overall(Request request) {
        List<OverallEntry> entries = Leaderboards.overall(instances.listed(), boards).stream()
                .map(ranked -> new OverallEntry(
                        ranked.rank(),
                        ranked.row().author().name(),
                        ranked.row().score(),
                        ranked.row().instances(),
                        ranked.rank() == null))
                .toList();
        request.reply().json(Map.of("entries", entries));
    }
}
