package lagshop.site.contest.teaching;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.scale.Baseline;
import lagshop.site.contest.scale.Baselines;
import lagshop.site.contest.scale.Scale;
import lagshop.site.submission.Author;

/**
 * What an exercise gives away: the scores of the ways to an answer that take no work. For a personal exercise these
 * are the sample's.
 *
 * @param oneClick the best schedule that the instance's page offers to start from
 * @param searching whether the search may still improve the reference
 * @param withoutRoom how many of the students' instances have a baseline that the built-in solvers have not beaten
 * @param proven whether the shared instance's baseline is known to be optimal
 */
public record NoWork(
        Exercise exercise,
        Earned starter,
        Earned oneClick,
        Earned resorted,
        Earned search,
        boolean searching,
        long withoutRoom,
        boolean proven) {
    public record Earned(BigDecimal makespan, BigDecimal score) {}

    /** On the ratio scale, an instance lacks room if re-sorting reaches the reference. */
    static NoWork of(Contest contest, Exercise exercise, Scoring scoring, Predicate<String> isSearching) {
        String id = exercise.shared().id();
        Baselines baselines = scoring.baselines(id);
        Baseline baseline =
                contest.settings().scale() instanceof Scale.Progress progress ? progress.baseline() : Baseline.RESORTED;
        Function<BigDecimal, Earned> earned = makespan -> new Earned(makespan, scoring.score(id, makespan));
        List<String> draws = contest.students().stream()
                .flatMap(member -> Stream.ofNullable(exercise.draws().get(member.accountId())))
                .filter(contest.baselines()::containsKey)
                .toList();
        long withoutRoom = (draws.isEmpty() ? List.of(id) : draws)
                .stream()
                        .filter(one -> scoring.baselines(one).isOptimal(baseline)
                                || (scoring.baselines(one).of(baseline).compareTo(searched(scoring, one)) <= 0
                                        && !isSearching.test(one)))
                        .count();
        return new NoWork(
                exercise,
                earned.apply(baselines.starter()),
                earned.apply(
                        contest.settings().hideBaselines()
                                ? baselines.listed()
                                : baselines.rules().min(baselines.listed())),
                earned.apply(baselines.resorted()),
                earned.apply(searched(scoring, id)),
                isSearching.test(id),
                withoutRoom,
                baselines.isOptimal(baseline));
    }

    private static BigDecimal searched(Scoring scoring, String instanceId) {
        return requireNonNull(scoring.builtIn(Author.SEARCH, instanceId).makespan());
    }

    public List<Earned> columns() {
        return List.of(starter, oneClick, resorted, search);
    }
}
