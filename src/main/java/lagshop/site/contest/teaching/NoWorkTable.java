package lagshop.site.contest.teaching;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import lagshop.site.contest.Contest;
import lagshop.site.contest.ContestBaselines;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Scoring;
import lagshop.site.search.Searches;
import lagshop.site.submission.Boards;

/** Works out, for a teacher, what each exercise of a contest gives away. */
public record NoWorkTable(Contests contests, ContestBaselines baselines, Boards boards, Searches searches) {
    List<NoWork> of(Contest asked) {
        baselines.measureShared(asked);
        Contest contest = contests.get(asked.id());
        // The queue is read first: a search that has ended has stored its result before.
        Set<String> searching = searches.pending(contest.board());
        Scoring scoring = new Scoring(contest, boards.of(contest.board()), Instant.MAX);
        return contest.exercises().stream()
                .filter(exercise ->
                        contest.baselines().containsKey(exercise.shared().id()))
                .map(exercise -> NoWork.of(contest, exercise, scoring, searching::contains))
                .toList();
    }
}
