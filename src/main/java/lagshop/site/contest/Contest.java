package lagshop.site.contest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import lagshop.judge.Score;
import lagshop.model.Times;
import lagshop.site.contest.announcement.Announcement;
import lagshop.site.contest.programs.Programs;
import lagshop.site.contest.scale.Baselines;
import lagshop.site.contest.scale.GradeColumn;
import lagshop.site.contest.scale.Scale;
import lagshop.site.error.Refusal;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Submission;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jspecify.annotations.Nullable;

/**
 * A whole contest at one moment, without its submissions.
 *
 * @param version differs whenever anything else here does
 * @param courseTeachers those of the teachers whom a launch from an LMS made so; null unless it is in a course there
 * @param members by account id, in the order of their names
 * @param baselines by instance id; on the progress scale every instance has them
 * @param adjustments by account id
 * @param programs null unless it takes programs, in which case it has no exercises
 */
public record Contest(
        String id,
        String version,
        String joinCode,
        ContestSettings settings,
        List<User> teachers,
        @Nullable Set<Long> courseTeachers,
        Map<Long, Member> members,
        List<Exercise> exercises,
        Map<String, Baselines> baselines,
        Map<Long, Adjustment> adjustments,
        List<Announcement> announcements,
        @Nullable Programs programs) {
    public String path() {
        return "/c/" + id;
    }

    public String title() {
        return settings.title();
    }

    public BoardId board() {
        return new BoardId.OfContest(id);
    }

    /** Empty for a solver's, a teacher's or a removed student's. */
    public Optional<Member> memberWhoSent(Submission submission) {
        return submission.author().account().map(members::get);
    }

    /** The contest as it would be with these members added or changed. */
    public Contest with(Member... changed) {
        Map<Long, Member> all = new LinkedHashMap<>(members);
        Stream.of(changed).forEach(member -> all.put(member.accountId(), member));
        return new Contest(
                id,
                version,
                joinCode,
                settings,
                teachers,
                courseTeachers,
                all,
                exercises,
                baselines,
                adjustments,
                announcements,
                programs);
    }

    public List<Member> students() {
        return List.copyOf(members.values());
    }

    public boolean hasOpened(Instant now) {
        return !now.isBefore(settings.opensAt());
    }

    /** The close, or the end of the extension. */
    public Instant deadline(@Nullable Member member) {
        return settings.deadline(member == null ? null : member.extendedUntil());
    }

    /** The deadline with its grace, or the last date for late work. Work counts if it arrives before this moment. */
    public Instant end(@Nullable Member member) {
        return settings.late().end(deadline(member));
    }

    /** Whether work that arrives then is past the deadline and its grace. */
    public boolean isLate(@Nullable Member member, Instant arrival) {
        return settings.late().isLate(deadline(member), arrival);
    }

    /** Whether no work can count any more, under any extension or penalty. */
    public boolean isClosedForEveryone(Instant now) {
        return !now.isBefore(end(null)) && members.values().stream().allMatch(member -> !now.isBefore(end(member)));
    }

    public Optional<Adjustment> adjustment(@Nullable Member member) {
        return Optional.ofNullable(member).map(known -> adjustments.get(known.accountId()));
    }

    /** Whether members may see the search's schedules, and those that their authors share. */
    public boolean showsAnswers(Instant now) {
        return settings.showAnswers() && isClosedForEveryone(now);
    }

    /** The freeze, while students see the standings as they were then. */
    public Optional<Instant> frozenAt(Instant now) {
        return Optional.ofNullable(settings.freezesAt())
                .filter(freeze -> !now.isBefore(freeze) && !isClosedForEveryone(now));
    }

    public boolean isInCourse() {
        return courseTeachers != null;
    }

    /** Such a teacher needs no teacher's role on the site. */
    public boolean isCourseTeacher(User user) {
        return courseTeachers != null && courseTeachers.contains(user.id());
    }

    public boolean isTaughtBy(User user) {
        return user.is(Role.ADMIN)
                || isCourseTeacher(user)
                || (user.is(Role.TEACHER) && teachers.stream().anyMatch(teacher -> teacher.id() == user.id()));
    }

    /** The name by which other students know a member. */
    public String publicName(Member member) {
        return settings.pseudonyms() || member.hidden() ? member.pseudonym() : member.name();
    }

    public Programs requirePrograms() {
        if (programs == null) {
            throw Refusal.conflict("This contest takes schedules, not programs.");
        }
        return programs;
    }

    public void requireSchedules() {
        if (programs != null) {
            throw Refusal.conflict("This contest takes programs, not schedules: one .py, .java, .cpp or .js file.");
        }
    }

    /** The exercises, or the groups of hidden tests. */
    public List<GradeColumn> columns() {
        return List.copyOf(programs == null ? exercises : programs.groups());
    }

    /** The weighted sum of a value for each column. With programs it is the weighted mean, rounded down, so that a total is a program's score. */
    public BigDecimal weighted(List<? extends GradeColumn> columns, IntFunction<BigDecimal> value) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal weights = BigDecimal.ZERO;
        for (int column = 0; column < columns.size(); column++) {
            sum = sum.add(columns.get(column).weight().multiply(value.apply(column)));
            weights = weights.add(columns.get(column).weight());
        }
        return Times.plain(
                programs == null || weights.signum() == 0
                        ? sum
                        : sum.divide(weights, Score.DECIMALS, RoundingMode.FLOOR));
    }

    public Optional<Exercise> exercise(String label) {
        return exercises.stream()
                .filter(exercise -> exercise.label().equalsIgnoreCase(label))
                .findFirst();
    }

    public Optional<Exercise> exerciseOf(Submission submission) {
        return exercises.stream()
                .filter(exercise -> exercise.uses(submission.instanceId()))
                .findFirst();
    }

    /** The total of a student who matches every reference. */
    public BigDecimal fullMarks() {
        return weighted(columns(), column -> Scale.FULL);
    }

    /** A total as a percentage of full marks, rounded down to 3 decimals. */
    public BigDecimal percent(BigDecimal total) {
        BigDecimal full = fullMarks();
        return full.signum() == 0
                ? BigDecimal.ZERO
                : Times.plain(total.movePointRight(2).divide(full, Score.DECIMALS, RoundingMode.FLOOR));
    }
}
