package lagshop.site.contest.student;

import java.math.BigDecimal;
import java.util.List;
import lagshop.chart.Gantt;
import lagshop.chart.Track;
import lagshop.model.Instance;
import lagshop.site.contest.ContestSettings;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.StoredInstance;
import lagshop.site.play.Builder;
import lagshop.site.submission.Board;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Submission;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Markdown;
import org.jspecify.annotations.Nullable;

/** A contest's front page, and the page of each of its instances. */
public final class ContestRoutes {
    private static final int ATTEMPTS_SHOWN = 30;

    public record Overview(Participant participant, String description, OwnResults results) {}

    /**
     * An instance's page.
     *
     * @param chart an algorithm's schedule where the instance is too large for the builder, unless the teacher hides those
     * @param builtIn the best built-in result, once the viewer may see its schedule
     */
    public record ExerciseView(
            Participant participant,
            Exercise exercise,
            StoredInstance stored,
            Instance instance,
            String chart,
            Builder builder,
            @Nullable Submission builtIn,
            @Nullable ProgressBar progress,
            List<ContestReceipt> attempts) {}

    private final InstanceLoader loader;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final Participants participants;
    private final StarterKit starterKit;
    private final Exercises exercises;

    public ContestRoutes(
            InstanceLoader loader,
            SubmissionStore submissions,
            Boards boards,
            Participants participants,
            Exercises exercises,
            StarterKit starterKit) {
        this.loader = loader;
        this.submissions = submissions;
        this.boards = boards;
        this.participants = participants;
        this.exercises = exercises;
        this.starterKit = starterKit;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}", Access.SIGNED_IN, this::overview);
        routes.get("/c/{contest}/i/{instance}", Access.SIGNED_IN, this::exercise);
        routes.get("/c/{contest}/i/{instance}/instance.{format}", Access.SIGNED_IN, request -> {
            Participant participant = participants.withDraws(request);
            Exercise exercise = participant.exercise(request.path("instance"));
            request.reply().download(loader.jobs(exercises.instance(participant, exercise)), exercise.label());
        });
        routes.get("/c/{contest}/kit.zip", Access.SIGNED_IN, starterKit::download);
    }

    public void overview(Request request) {
        Participant participant = participants.withDraws(request);
        OwnResults results =
                OwnResults.of(participant, boards.of(participant.contest().board()));
        request.reply()
                .page(
                        "contest/overview",
                        new Overview(
                                participant,
                                Markdown.html(participant.contest().settings().description()),
                                results));
    }

    private void exercise(Request request) {
        Participant participant = participants.withDraws(request);
        Exercise exercise = participant.exercise(request.path("instance"));
        StoredInstance stored = exercises.instance(participant, exercise);
        Instance instance = loader.jobs(stored);
        Board board = boards.of(participant.contest().board());
        BigDecimal reference = participant.scoring(board).reference(stored.id()).value();
        ContestSettings settings = participant.contest().settings();
        // The draft is kept under this address, and the next student at this computer must not find it.
        String page = participant.contest().path() + "/i/" + exercise.label() + "?draft-of="
                + participant.user().id();
        Builder builder = new Builder(
                instance,
                participant.seesBaselineSchedules()
                        ? Builder.starts(instance, board.of(stored.id()).algorithms())
                        : List.of(Builder.asListed(instance)),
                new Builder.Target("Reference", reference),
                stored.lowerBound(),
                participant.contest().path() + "/submit?label=" + exercise.label(),
                page,
                "Hand in this schedule",
                true,
                new Builder.Aids(settings.bestOrder(), settings.hint()));
        Builder.Start first = builder.starts().get(0);
        String chart = builder.fits() || !participant.seesBaselineSchedules()
                ? ""
                : Gantt.of(Track.of(first.label(), first.orders().schedule(instance)))
                        .lowerBound(stored.lowerBound())
                        .inline();
        Submission builtIn = board.of(stored.id()).bestBuiltIn();
        List<ContestReceipt> attempts =
                submissions
                        .attempts(participant.user().id(), participant.contest().board(), stored.id(), ATTEMPTS_SHOWN)
                        .stream()
                        .map(submission -> ContestReceipt.of(participant, board, submission))
                        .toList();
        request.reply()
                .page(
                        "contest/exercise",
                        new ExerciseView(
                                participant,
                                exercise,
                                stored,
                                instance,
                                chart,
                                builder,
                                participants.maySee(request, builtIn) ? builtIn : null,
                                OwnResults.line(participant, board, exercise).progress(),
                                attempts));
    }
}
