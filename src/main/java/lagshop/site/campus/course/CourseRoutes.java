package lagshop.site.campus.course;

import java.util.function.Consumer;
import lagshop.site.contest.Contest;
import lagshop.site.contest.roster.ImportRoutes;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Limit;

/** What a contest's teacher does with its course: fetching the class list, and undoing a choice. */
public final class CourseRoutes {
    private final Courses courses;
    private final TeacherActions actions;
    private final NamesAndRoles members;
    private final ImportRoutes imports;

    public CourseRoutes(Courses courses, TeacherActions actions, NamesAndRoles members, ImportRoutes imports) {
        this.courses = courses;
        this.actions = actions;
        this.members = members;
        this.imports = imports;
    }

    public void register(Routes routes, Consumer<Request> page) {
        routes.post("/c/{contest}/course/roster", Access.SIGNED_IN, actions.form(this::importRoster, page));
        routes.post("/c/{contest}/course/unlink", Access.SIGNED_IN, actions.form(this::unlink, page));
        routes.post("/c/{contest}/course/leave", Access.TEACHER, actions.form(this::leave, page));
    }

    private CourseContest tied(Contest contest) {
        return courses.database().read(handle -> CourseContestStore.get(handle, contest.id()));
    }

    private void importRoster(Request request, Contest contest) {
        CourseContest tied = tied(contest);
        request.countAgainst(Limit.EXPORT);
        NamesAndRoles.ClassList list = members.read(tied.platform(), tied.course());
        imports.previewOrConfirm(request, contest, list.students(), list.skipped());
    }

    private void unlink(Request request, Contest contest) {
        Link link = courses.database()
                .read(handle -> LinkStore.find(handle, request.field("link")))
                .filter(found -> contest.id().equals(found.contestId()))
                .orElseThrow(() -> Refusal.conflict("That link no longer leads to this contest."));
        actions.act(
                request,
                contest,
                "Unlinked \"" + link.title() + "\"",
                handle -> courses.clear(handle, link, contest.id()));
        request.reply()
                .notice("Open it in the course to choose its contest again.")
                .redirect(contest.path() + "/course");
    }

    private void leave(Request request, Contest contest) {
        actions.act(
                request,
                contest,
                "Left the course " + tied(contest).course().title(),
                handle -> courses.release(handle, contest.id()));
        request.reply().redirect("/contests");
    }
}
