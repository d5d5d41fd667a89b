package lagshop.site.contest.student;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lagshop.format.UnsureException;
import lagshop.model.BadInputException;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.http.Access;
import lagshop.site.http.Reply;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.submission.SubmissionJson;
import org.jspecify.annotations.Nullable;

/** Handing in, from a page and through the API. */
public final class HandInRoutes {
    public record Outcomes(Participant participant, List<HandIn.Outcome> outcomes, String label) {}

    private final Participants participants;
    private final HandIn handIn;

    public HandInRoutes(Participants participants, HandIn handIn) {
        this.participants = participants;
        this.handIn = handIn;
    }

    public void register(Routes routes) {
        // The address stays in the browser's bar after a ZIP or a refusal.
        routes.get(
                "/c/{contest}/submit",
                Access.SIGNED_IN,
                request -> request.reply()
                        .redirect(participants.of(request).contest().path()));
        routes.post("/c/{contest}/submit", Access.SIGNED_IN, this::fromPage);

        routes.post("/api/v1/contests/{contest}/instances/{instance}/submissions", Access.SIGNED_IN, this::one);
        routes.post("/api/v1/contests/{contest}/submissions", Access.SIGNED_IN, this::several);
    }

    private void fromPage(Request request) {
        Participant participant = participants.withDraws(request);
        participant.requireOpened();
        Reply reply = request.reply().standingFor(participant.contest().path());
        reply.orShowAgain(
                () -> {
                    List<HandIn.Outcome> outcomes = keepingFiles(request, participant);
                    HandIn.Accepted only =
                            outcomes.size() == 1 ? outcomes.get(0).accepted() : null;
                    if (only == null) {
                        reply.page("contest/outcomes", new Outcomes(participant, outcomes, ""));
                        return;
                    }
                    if (only.stored().repeated()) {
                        reply.notice("You had sent this schedule before. This is its receipt.");
                    }
                    reply.notices(only.reading().notes())
                            .redirect(only.stored().submission().path());
                },
                () -> reply.page(
                        "contest/outcomes",
                        new Outcomes(
                                participant,
                                List.of(),
                                participant
                                        .contest()
                                        .exercise(request.query("label"))
                                        .map(Exercise::label)
                                        .orElse(""))));
    }

    /** A question or a refusal shows a form again, and a browser cannot fill in its file fields. */
    private List<HandIn.Outcome> keepingFiles(Request request, Participant participant) {
        try {
            return handIn.any(request, participant);
        } catch (UnsureException question) {
            request.keepFiles("source");
            throw question;
        } catch (BadInputException refusal) {
            request.keepFiles("file", "source");
            throw refusal;
        }
    }

    private void one(Request request) {
        Participant participant = participants.withDraws(request);
        HandIn.Accepted accepted = handIn.one(request, participant, participant.exercise(request.path("instance")));
        SubmissionJson.acknowledge(
                request,
                accepted.stored(),
                accepted.reading(),
                accepted.receipt().fields());
    }

    private void several(Request request) {
        List<Map<String, @Nullable Object>> results = new ArrayList<>();
        for (HandIn.Outcome outcome : handIn.any(request, participants.withDraws(request))) {
            Map<String, @Nullable Object> result = new LinkedHashMap<>();
            result.put("file", outcome.file());
            HandIn.Accepted accepted = outcome.accepted();
            if (accepted == null) {
                result.put("error", outcome.refusal());
            } else {
                result.putAll(SubmissionJson.of(
                        request,
                        accepted.stored().submission(),
                        accepted.reading().value().verdict(),
                        accepted.reading().value().readAs(),
                        accepted.receipt().fields()));
                result.put("notes", accepted.reading().notes());
            }
            results.add(result);
        }
        request.reply().json(Map.of("results", results));
    }
}
