package lagshop.site.contest.teaching;

import java.util.Optional;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participants;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.text.Texts;

/** Lets a teacher see the contest as a student does. */
public record StudentViewRoutes(Participants participants) {
    public void register(Routes routes) {
        routes.post("/c/{contest}/student-view", Access.SIGNED_IN, this::start);
    }

    private void start(Request request) {
        Contest contest = participants.teacher(request).contest();
        Member student = request.field("student").isEmpty()
                ? null
                : Optional.ofNullable(contest.members()
                                .get(Texts.number("The student", request.field("student"), 1, Long.MAX_VALUE)))
                        .orElseThrow(() -> Refusal.notFound("student"));
        Participants.startStudentView(request, contest, student);
        request.reply().redirect(contest.path());
    }
}
