package lagshop.site.campus.grades;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.site.campus.course.CourseContest;
import lagshop.site.campus.course.CourseContestStore;
import lagshop.site.campus.course.Link;
import lagshop.site.campus.course.LinkStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Participant;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;

/** A contest's page about its course: what was sent for each student, or why not. */
public final class GradebookRoutes {
    public record View(Participant participant, CourseContest tied, List<Link> links, List<GradeLine> lines) {}

    private final Database database;
    private final TeacherActions actions;
    private final GradeLines lines;

    public GradebookRoutes(Database database, TeacherActions actions, GradeLines lines) {
        this.database = database;
        this.actions = actions;
        this.lines = lines;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/course", Access.SIGNED_IN, this::page);
        routes.post("/c/{contest}/course/sending", Access.SIGNED_IN, actions.form(this::setSending, this::page));
        routes.post("/c/{contest}/course/resend", Access.SIGNED_IN, actions.form(this::sendAgain, this::page));
    }

    public void page(Request request) {
        Participant teacher = actions.participants().teacher(request);
        Contest contest = teacher.contest();
        CourseContest tied = database.read(handle -> CourseContestStore.get(handle, contest.id()));
        request.reply()
                .page(
                        "campus/course",
                        new View(
                                teacher,
                                tied,
                                database.read(handle -> LinkStore.to(handle, contest.id())),
                                lines.of(contest, tied, request.now())));
    }

    private void setSending(Request request, Contest contest) {
        CourseContest.Sending sending = Stream.of(CourseContest.Sending.values())
                .filter(choice -> choice.name().equals(request.field("sending")))
                .findFirst()
                .orElseThrow(() -> new BadInputException("Choose when the grades are sent."));
        actions.act(
                request,
                contest,
                "Chose when to send the grades: " + sending.label().toLowerCase(Locale.ROOT),
                handle -> {
                    // While sending was off, another contest may have filled the same column.
                    if (CourseContestStore.get(handle, contest.id()).sending() == CourseContest.Sending.NEVER) {
                        DeliveryStore.sendAllAgain(handle, contest.id());
                    }
                    CourseContestStore.setSending(handle, contest.id(), sending);
                });
        request.reply().redirect(contest.path() + "/course");
    }

    private void sendAgain(Request request, Contest contest) {
        String id = contest.id();
        actions.act(request, contest, "Asked to send the grades again", handle -> {
            if (CourseContestStore.get(handle, id).lineItemGone()) {
                CourseContestStore.setLineItem(handle, id, "", "");
            }
            CourseContestStore.hold(handle, id, "", 0, Instant.EPOCH);
            DeliveryStore.sendAllAgain(handle, id);
        });
        request.reply().redirect(contest.path() + "/course");
    }
}
