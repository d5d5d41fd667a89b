package lagshop.site.contest.student;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.List;
import lagshop.model.Job;
import lagshop.site.contest.ContestSettings;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.InstanceLoader;

/** What a member's script reads: the contest, and each of its instances. */
public final class ContestApiRoutes {
    private record Summary(
            String label,
            String id,
            String name,
            int jobCount,
            BigDecimal weight,
            boolean personal,
            BigDecimal lowerBound) {}

    private record Detail(@JsonUnwrapped Summary summary, List<Job> jobs) {}

    private record Overview(
            String id,
            String title,
            String now,
            String opensAt,
            String closesAt,
            String deadline,
            List<Summary> instances) {}

    private final InstanceLoader loader;
    private final Participants participants;
    private final Exercises exercises;

    public ContestApiRoutes(InstanceLoader loader, Participants participants, Exercises exercises) {
        this.loader = loader;
        this.participants = participants;
        this.exercises = exercises;
    }

    public void register(Routes routes) {
        routes.get("/api/v1/contests/{contest}", Access.SIGNED_IN, this::contest);
        routes.get("/api/v1/contests/{contest}/instances/{instance}", Access.SIGNED_IN, this::instance);
    }

    private void contest(Request request) {
        Participant participant = participants.withDraws(request);
        ContestSettings settings = participant.contest().settings();
        request.reply()
                .json(new Overview(
                        participant.contest().id(),
                        settings.title(),
                        participant.now().toString(),
                        settings.opensAt().toString(),
                        settings.closesAt().toString(),
                        participant.deadline().toString(),
                        participant.exercises().stream()
                                .map(exercise -> summary(exercise, exercises.instance(participant, exercise)))
                                .toList()));
    }

    private void instance(Request request) {
        Participant participant = participants.withDraws(request);
        Exercise exercise = participant.exercise(request.path("instance"));
        StoredInstance stored = exercises.instance(participant, exercise);
        request.reply()
                .json(new Detail(summary(exercise, stored), loader.jobs(stored).jobs()));
    }

    private static Summary summary(Exercise exercise, StoredInstance stored) {
        return new Summary(
                exercise.label(),
                stored.id(),
                stored.title(),
                stored.jobCount(),
                exercise.weight(),
                exercise.personal(),
                stored.lowerBound());
    }
}
