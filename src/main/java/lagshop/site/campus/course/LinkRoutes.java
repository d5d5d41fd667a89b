package lagshop.site.campus.course;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import lagshop.site.admin.AuditStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.ContestStore;
import lagshop.site.contest.Contests;
import lagshop.site.contest.teaching.CreationRoutes;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** A teacher's first launch of a link: which contest is it? */
public final class LinkRoutes {
    private static final String PATH = "/lti/links/";

    /**
     * The contests among which a teacher can choose.
     *
     * @param inherited the teacher's contests in the courses from which this one was copied
     * @param usable those that the link can lead to as they are
     * @param others those that belong to yet other courses, and can only be copied
     * @param inheritsOthers whether those earlier courses have contests that this teacher does not teach
     */
    public record View(
            Link link,
            LmsCourse course,
            List<Contests.Listing> inherited,
            List<Contests.Listing> usable,
            List<Contests.Listing> others,
            boolean inheritsOthers,
            CreationRoutes.View fresh) {}

    private final Courses courses;
    private final CreationRoutes creation;

    public LinkRoutes(Courses courses, CreationRoutes creation) {
        this.courses = courses;
        this.creation = creation;
    }

    public void register(Routes routes) {
        routes.get(PATH + "{link}", Access.SIGNED_IN, this::page);
        routes.post(PATH + "{link}", Access.SIGNED_IN, Routes.form(this::choose, this::page));
    }

    public static String path(Link link) {
        return PATH + link.id();
    }

    private Link link(Request request) {
        return courses.database()
                .read(handle -> LinkStore.find(handle, request.path("link"))
                        .filter(link -> CourseStore.isTeacher(
                                handle, link.courseId(), request.user().id())))
                .orElseThrow(() -> Refusal.notFound("link"));
    }

    private void page(Request request) {
        Link link = link(request);
        if (link.contestId() != null) {
            request.reply().notice("This link has its contest already.").redirect("/c/" + link.contestId());
            return;
        }
        List<Contests.Listing> taught = courses.contests().of(request.user()).stream()
                .filter(Contests.Listing::teaches)
                .toList();
        CreationRoutes.View fresh = creation.blank(request.now());
        request.reply()
                .page("campus/which-contest", courses.database().read(handle -> view(handle, link, taught, fresh)));
    }

    /** A teacher can type any history into a link, so it only sorts what they teach already. */
    private static View view(Handle handle, Link link, List<Contests.Listing> taught, CreationRoutes.View fresh) {
        LmsCourse course = CourseStore.get(handle, link.courseId());
        List<String> earlier = course.history().stream()
                .flatMap(contextId -> CourseStore.find(handle, course, contextId).stream())
                .filter(ancestor -> !ancestor.id().equals(course.id()))
                .flatMap(ancestor -> CourseContestStore.inCourse(handle, ancestor.id()).stream())
                .toList();
        List<Contests.Listing> inherited = new ArrayList<>();
        List<Contests.Listing> usable = new ArrayList<>();
        List<Contests.Listing> others = new ArrayList<>();
        for (Contests.Listing listing : taught) {
            boolean elsewhere = CourseContestStore.find(handle, listing.id())
                    .filter(tied -> !tied.course().id().equals(course.id()))
                    .isPresent();
            (earlier.contains(listing.id()) ? inherited : elsewhere ? others : usable).add(listing);
        }
        inherited.sort(Comparator.comparing((Contests.Listing listing) -> LinkStore.to(handle, listing.id()).stream()
                        .noneMatch(old -> old.title().equals(link.title())))
                .thenComparing(listing -> earlier.indexOf(listing.id())));
        return new View(link, course, inherited, usable, others, inherited.isEmpty() && !earlier.isEmpty(), fresh);
    }

    private void choose(Request request) {
        Link link = link(request);
        User teacher = request.user();
        BiConsumer<Handle, String> lead = (handle, contestId) -> {
            if (teacher.is(Role.TEACHER) && request.field("use").isEmpty()) {
                ContestStore.addTeacher(handle, contestId, teacher.id());
            }
            courses.lead(handle, link, contestId, teacher);
            AuditStore.add(
                    handle,
                    teacher,
                    request.now(),
                    "Linked \"" + link.title() + "\" in the course "
                            + CourseStore.get(handle, link.courseId()).title() + " to the contest " + contestId);
        };
        if (!request.field("use").isEmpty()) {
            Contest contest = taught(request, "use");
            courses.contests().change(contest.id(), handle -> lead.accept(handle, contest.id()));
            request.reply().notice("The link now leads to this contest.").redirect(contest.path() + "/course");
        } else if (!request.field("copy").isEmpty()) {
            creation.copy(request, taught(request, "copy"), lead);
        } else {
            creation.fromForm(request, lead);
        }
    }

    private Contest taught(Request request, String field) {
        return courses.contests()
                .find(request.field(field))
                .filter(contest -> contest.isTaughtBy(request.user()))
                .orElseThrow(() -> Refusal.notFound("contest"));
    }
}
