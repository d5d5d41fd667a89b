package lagshop.site.contest.student;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import lagshop.model.Job;
import lagshop.site.contest.Contest;
import lagshop.site.contest.ContestSettings;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.programs.Programs;
import lagshop.site.contest.scale.Baselines;
import lagshop.site.contest.scale.Scale;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import org.jspecify.annotations.Nullable;

/** What a member's script reads: the contest, and each of its instances. */
public final class ContestApiRoutes {
    private record Summary(
            String label,
            String id,
            String name,
            int jobCount,
            BigDecimal weight,
            boolean personal,
            BigDecimal lowerBound,
            @Nullable BigDecimal baseline) {}

    private record Detail(@JsonUnwrapped Summary summary, List<Job> jobs) {}

    private record Overview(
            String id,
            String title,
            String now,
            String opensAt,
            String closesAt,
            String deadline,
            String countsUntil,
            Map<String, Object> scale,
            @Nullable BigDecimal total,
            @Nullable BigDecimal percent,
            List<Posted> announcements,
            List<Summary> instances,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            ProgramTerms programs) {}

    private record ProgramTerms(BigDecimal seconds, int perDay) {
        static @Nullable ProgramTerms of(@Nullable Programs programs) {
            return programs == null
                    ? null
                    : new ProgramTerms(
                            new BigDecimal(programs.rules().limits().seconds()),
                            programs.rules().perDay());
        }
    }

    private record Posted(String text, String postedAt) {}

    private final InstanceLoader loader;
    private final Boards boards;
    private final Participants participants;
    private final Exercises exercises;

    public ContestApiRoutes(InstanceLoader loader, Boards boards, Participants participants, Exercises exercises) {
        this.loader = loader;
        this.boards = boards;
        this.participants = participants;
        this.exercises = exercises;
    }

    public void register(Routes routes) {
        routes.get("/api/v1/contests/{contest}", Access.SIGNED_IN, this::contest);
        routes.get("/api/v1/contests/{contest}/instances/{instance}", Access.SIGNED_IN, this::instance);
    }

    private void contest(Request request) {
        Participant participant = participants.withDraws(request);
        Contest contest = participant.contest();
        ContestSettings settings = contest.settings();
        BigDecimal total =
                OwnResults.of(participant, boards.of(contest.board())).total();
        request.reply()
                .json(new Overview(
                        participant.contest().id(),
                        settings.title(),
                        participant.now().toString(),
                        settings.opensAt().toString(),
                        settings.closesAt().toString(),
                        participant.deadline().toString(),
                        contest.end(participant.member()).toString(),
                        settings.scale() instanceof Scale.Progress progress
                                ? Map.of(
                                        "kind",
                                        "progress",
                                        "pass",
                                        progress.pass(),
                                        "baseline",
                                        progress.baseline().id())
                                : Map.of("kind", "ratio"),
                        total,
                        total == null ? null : contest.percent(total),
                        contest.announcements().stream()
                                .map(posted -> new Posted(
                                        posted.text(), posted.postedAt().toString()))
                                .toList(),
                        participant.exercises().stream()
                                .map(exercise -> summary(
                                        participant.contest(), exercise, exercises.instance(participant, exercise)))
                                .toList(),
                        ProgramTerms.of(contest.programs())));
    }

    private void instance(Request request) {
        Participant participant = participants.withDraws(request);
        Exercise exercise = participant.exercise(request.path("instance"));
        StoredInstance stored = exercises.instance(participant, exercise);
        request.reply()
                .json(new Detail(
                        summary(participant.contest(), exercise, stored),
                        loader.jobs(stored).jobs()));
    }

    private static Summary summary(Contest contest, Exercise exercise, StoredInstance stored) {
        Baselines baselines = contest.baselines().get(stored.id());
        return new Summary(
                exercise.label(),
                stored.id(),
                stored.title(),
                stored.jobCount(),
                exercise.weight(),
                exercise.personal(),
                stored.lowerBound(),
                contest.settings().scale() instanceof Scale.Progress progress && baselines != null
                        ? baselines.of(progress.baseline())
                        : null);
    }
}
