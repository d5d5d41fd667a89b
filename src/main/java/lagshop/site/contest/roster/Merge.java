package lagshop.site.contest.roster;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lagshop.model.BadInputException;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Enrolment;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.IdKind;
import lagshop.site.contest.Member;
import lagshop.site.contest.PersonIds;
import lagshop.site.contest.Scoring;
import lagshop.site.submission.Board;
import org.jspecify.annotations.Nullable;

/**
 * Two rows of one person, and what becomes of them.
 *
 * @param kept the row whose account stays
 * @param swappedDraws the personal exercises in which the other row's instance is the one to go on with
 */
record Merge(Enrolment kept, Enrolment dropped, List<String> swappedDraws) {

    /** Keeps the chosen account, unless only the other can be signed in to. */
    static Merge of(Contest contest, Board board, Enrolment chosen, Enrolment other) {
        if (chosen.accountId() == other.accountId()) {
            throw new BadInputException("Choose two different students to merge.");
        }
        Merge merge = usability(other) > usability(chosen)
                ? new Merge(other, chosen, List.of())
                : new Merge(chosen, other, List.of());
        Member kept = merge.kept.member().withExtension(merge.extendedUntil());
        Member dropped = merge.dropped.member().withExtension(merge.extendedUntil());
        Scoring scoring = new Scoring(contest.with(kept, dropped), board, Instant.MAX);
        // One student has one instance in an exercise: that with the better score, or else the one that was worked on.
        Function<Exercise, Comparator<Member>> better = exercise -> Comparator.comparing(
                        (Member member) -> scoring.cell(member, exercise).score())
                .thenComparing(member -> exercise.instanceId(member)
                        .flatMap(id -> board.of(id).bestOf(member.accountId(), any -> true))
                        .isPresent())
                .thenComparing(member -> exercise.instanceId(member).isPresent());
        return new Merge(
                merge.kept,
                merge.dropped,
                contest.exercises().stream()
                        .filter(exercise ->
                                exercise.personal() && better.apply(exercise).compare(dropped, kept) > 0)
                        .map(Exercise::label)
                        .toList());
    }

    private static int usability(Enrolment row) {
        return switch (row.account()) {
            case DELETED -> 0;
            // One that the command line made may be in use by its token.
            case UNUSED -> row.awaitsLink() ? 1 : 2;
            case STUDENT, STAFF -> 2;
        };
    }

    /** The later of the two. */
    @Nullable
    Instant extendedUntil() {
        return Stream.of(kept, dropped)
                .flatMap(row -> Stream.ofNullable(row.member().extendedUntil()))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** The roster's name and the ids of both. Where both rows have one, that of the row listed later holds, or else the kept row's. */
    Enrolment.Entry entry() {
        Enrolment newer = dropped.listedAt().isAfter(kept.listedAt()) ? dropped : kept;
        Enrolment older = newer.equals(kept) ? dropped : kept;
        String name = Stream.of(newer, older)
                .filter(row -> row.rosterName() != null || row.member().fromRoster())
                .map(row -> requireNonNullElse(row.rosterName(), row.member().name()))
                .filter(listed -> !listed.isEmpty())
                .findFirst()
                .orElse(kept.rosterName());
        Map<IdKind, String> ids = new HashMap<>(older.member().ids().values());
        String lost = ids.getOrDefault(IdKind.IDENTIFIER, "");
        ids.putAll(newer.member().ids().values());
        if (!lost.isEmpty() && !lost.equalsIgnoreCase(ids.get(IdKind.IDENTIFIER))) {
            ids.put(IdKind.MISTAKEN, lost);
        }
        return new Enrolment.Entry(
                kept.accountId(), name, new PersonIds(ids), kept.member().fromRoster());
    }
}
