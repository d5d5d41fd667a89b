package lagshop.site.campus.course;

import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.site.campus.IdentityStore;
import lagshop.site.campus.platform.Platform;
import lagshop.site.contest.ContestStore;
import lagshop.site.contest.Contests;
import lagshop.site.contest.MemberStore;
import lagshop.site.error.Refusal;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** Keeps a course's links, contests and teachers in step with its launches. */
public record Courses(Database database, Contests contests) {
    /** Stores what a launch says of its course and link. */
    Link note(Launch launch) {
        return database.write(handle -> {
            Link link = LinkStore.note(
                    handle, CourseStore.note(handle, launch.course()).id(), launch);
            if (link.contestId() != null) {
                offerColumn(handle, link, link.contestId());
            }
            return link;
        });
    }

    /** A link's own column comes before one that the site has made, and the first link's before another's. */
    private void offerColumn(Handle handle, Link link, String contestId) {
        CourseContest tied = CourseContestStore.get(handle, contestId);
        boolean replaceable =
                tied.lineItemLink().isEmpty() || tied.lineItemLink().equals(link.id()) || tied.lineItemGone();
        if (replaceable && !link.lineItemUrl().isEmpty() && !link.lineItemUrl().equals(tied.lineItemUrl())) {
            CourseContestStore.setLineItem(handle, contestId, link.lineItemUrl(), link.id());
            contests.noteChange(handle, contestId);
        }
    }

    /** Each launch gives or takes the right to teach all the course's contests. */
    void setTeacher(String courseId, User user, boolean teaches) {
        if (teaches || database.read(handle -> CourseStore.isTeacher(handle, courseId, user.id()))) {
            database.change(handle -> {
                CourseStore.setTeacher(handle, courseId, user.id(), teaches);
                CourseContestStore.inCourse(handle, courseId)
                        .forEach(contestId -> setTeacher(handle, contestId, user, teaches));
            });
        }
    }

    /** For a launch that signs nobody in, but shows that a former teacher is one no longer. */
    void dismiss(Launch launch) {
        database.read(handle -> CourseStore.find(
                        handle, launch.course(), launch.course().contextId()))
                .ifPresent(course -> database.read(handle -> IdentityStore.accountOf(handle, launch.person()))
                        .ifPresent(account -> setTeacher(course.id(), new User(account, "", Role.STUDENT), false)));
    }

    private void setTeacher(Handle handle, String contestId, User user, boolean teaches) {
        if (teaches
                ? ContestStore.addCourseTeacher(handle, contestId, user)
                : ContestStore.removeCourseTeacher(handle, contestId, user.id())) {
            // A teacher's work must set no reference.
            if (teaches) {
                MemberStore.setRemoved(handle, contestId, user.id(), true);
            }
            contests.noteChange(handle, contestId);
        }
    }

    /** Lets the link lead to the contest, which joins the link's course. */
    void lead(Handle handle, Link link, String contestId, User teacher) {
        Optional<CourseContest> tied = CourseContestStore.find(handle, contestId);
        if (tied.isEmpty()) {
            CourseContestStore.insert(handle, contestId, link.courseId());
        } else if (!tied.get().course().id().equals(link.courseId())) {
            throw Refusal.conflict("That contest belongs to the course "
                    + tied.get().course().title() + ". Make a copy of it instead.");
        }
        LinkStore.lead(handle, link.id(), contestId);
        offerColumn(handle, link, contestId);
        setTeacher(handle, contestId, teacher, true);
        contests.noteChange(handle, contestId);
    }

    /** The link asks for its contest again, and its column gets this one's grades no more. */
    void clear(Handle handle, Link link, String contestId) {
        LinkStore.clear(handle, link.id());
        if (CourseContestStore.get(handle, contestId).lineItemLink().equals(link.id())) {
            CourseContestStore.setLineItem(handle, contestId, "", "");
        }
        List<Link> others = LinkStore.to(handle, contestId);
        others.forEach(other -> offerColumn(handle, other, contestId));
        if (others.isEmpty()) {
            CourseContestStore.setSending(handle, contestId, CourseContest.Sending.NEVER);
        }
    }

    /** Takes a contest out of its course, and from the teachers that the course gave it. Students and their work stay. */
    void release(Handle handle, String contestId) {
        CourseContestStore.delete(handle, contestId);
        ContestStore.removeCourseTeachers(handle, contestId);
        contests.noteChange(handle, contestId);
    }

    public void releaseAll(Handle handle, Platform platform) {
        CourseContestStore.onPlatform(handle, platform.id()).forEach(contestId -> release(handle, contestId));
    }
}
