package lagshop.site.contest.teaching;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import lagshop.site.admin.AuditStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Participants;
import lagshop.site.http.Request;
import org.jdbi.v3.core.Handle;

/** What all of a teacher's routes share: the check that they teach the contest, and the audit log. */
public record TeacherActions(Participants participants, Contests contests, Exercises exercises) {
    /** A form's route. If its input is refused, the page that it came from is shown again. */
    public Consumer<Request> form(BiConsumer<Request, Contest> action, Consumer<Request> page) {
        return request -> {
            Contest contest = participants.teacher(request).contest();
            request.reply().orShowAgain(() -> action.accept(request, contest), () -> page.accept(request));
        };
    }

    /** Changes the contest, writes that into the audit log, and tells the teacher. */
    public void act(Request request, Contest contest, String description, Consumer<Handle> change) {
        contests.change(contest.id(), handle -> {
            change.accept(handle);
            AuditStore.add(
                    handle,
                    request.user(),
                    request.now(),
                    description + " in " + contest.title() + " (" + contest.id() + ")");
        });
        request.reply().notice(description + ".");
    }

    /** To be called when a deadline moves on. */
    void warnIfAnswersAreOut(Request request, Contest contest) {
        if (contest.showsAnswers(request.now())) {
            request.reply()
                    .notice(
                            "The answers had been revealed, so a student may already have the search's schedules. The dashboard lists identical ones.");
        }
    }

    public void drawMissing(Contest changed) {
        Contest current = contests.get(changed.id());
        exercises.drawMissing(current, current.students());
    }
}
