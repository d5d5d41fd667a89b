package lagshop.site.contest;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.model.Times;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Submission;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jspecify.annotations.Nullable;

/**
 * A whole contest at one moment, without its submissions.
 *
 * @param version differs whenever anything else here does
 * @param members by account id, in the order of their names
 */
public record Contest(
        String id,
        String version,
        String joinCode,
        ContestSettings settings,
        List<User> teachers,
        Map<Long, Member> members,
        List<Exercise> exercises) {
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

    public List<Member> students() {
        return List.copyOf(members.values());
    }

    public boolean hasOpened(Instant now) {
        return !now.isBefore(settings.opensAt());
    }

    /** Work counts if it arrives before this moment. */
    public Instant deadline(@Nullable Member member) {
        return settings.deadline(member == null ? null : member.extendedUntil());
    }

    public boolean isLate(Submission submission) {
        return !submission
                .receivedAt()
                .isBefore(deadline(memberWhoSent(submission).orElse(null)));
    }

    /** Whether the last extension has run out too. */
    public boolean isClosedForEveryone(Instant now) {
        return !now.isBefore(settings.closesAt())
                && members.values().stream().allMatch(member -> !now.isBefore(deadline(member)));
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

    public boolean isTaughtBy(User user) {
        return user.is(Role.ADMIN)
                || (user.is(Role.TEACHER) && teachers.stream().anyMatch(teacher -> teacher.id() == user.id()));
    }

    /** The name by which other students know a member. */
    public String publicName(Member member) {
        return settings.pseudonyms() || member.hidden() ? member.pseudonym() : member.name();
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
        return Times.plain(exercises.stream()
                .map(Exercise::weight)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .movePointRight(2));
    }
}
