package lagshop.site.learn;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lagshop.bound.Bounds;
import lagshop.model.Instance;
import lagshop.model.JobNames;
import lagshop.site.play.Builder;
import lagshop.solve.Algorithm;

/** The puzzles, in the order of the path. A test checks the numbers in their words. */
public enum Puzzle {
    DELAYS(
            "Delays",
            "Each job runs on machine 1, waits out its delay, and then runs on machine 2. The time at which the last job ends is the makespan. C has the longest delay, yet it starts last.",
            "Drag C along machine 1 until the makespan is 14.",
            "A delay needs no machine, so other jobs can run during it. Start long delays early, and the machines stay busy while they pass.",
            14,
            new long[][] {{3, 2, 2}, {3, 2, 0}, {3, 2, 7}}),
    TWO_ORDERS(
            "Two orders beat one",
            "Every operation takes 1. Three jobs have no delay, and three have a delay of 4. With the same order on both machines, every order gives 11.",
            "Let some jobs overtake others between the machines, and reach 10.",
            "A job with a short delay can start later and still finish sooner, so the machines often need different orders. The lower bound says 9, yet nothing beats 10: a bound need not be reachable.",
            10,
            new long[][] {{1, 1, 0}, {1, 1, 0}, {1, 1, 0}, {1, 1, 4}, {1, 1, 4}, {1, 1, 4}}),
    CRITICAL_JOB(
            "The critical job",
            "Follow one job: machine 1's work up to its end, its delay, then machine 2's work from its start. That is its path. The job with the longest path is critical, and the chart outlines it.",
            "Move the critical job earlier on machine 1 or later on machine 2, again and again, until you reach 27.",
            "The makespan is the longest path, so only a move that shortens every critical path can help. Each such move lengthens other paths, and soon another job is critical.",
            27,
            new long[][] {{4, 2, 9}, {2, 5, 1}, {5, 3, 6}, {3, 4, 12}, {4, 3, 0}}),
    LOWER_BOUNDS(
            "Lower bounds",
            "In any order, the five jobs leave machine 1 at 4, 8, 12, 16 and 20, and have 3, 6, 9, 12 and 15 to go on machine 2. With delays of 45 in all, the paths add up to 150, so their average is 30.",
            "The longest path cannot be below the average. Make all five paths exactly 30.",
            "A schedule that meets a lower bound is optimal. You have proved it without trying the other 14,399 pairs of orders.",
            30,
            new long[][] {{4, 3, 2}, {4, 3, 15}, {4, 3, 1}, {4, 3, 20}, {4, 3, 7}}),
    SPECIAL(
            "SPECIAL",
            "The algorithm SPECIAL sorts the jobs by rising delay, as they stand here. Then it tries shifts: it moves the first few jobs of machine 1 to its end, and leaves machine 2 alone.",
            "Move the first job of machine 1 to its end. Repeat until you have the best shift, 18.",
            "A shift starts the long delays sooner and the short ones later, and the best shift balances the two. SPECIAL takes it, then gives one machine its best order. It needs no search, so it copes with a million jobs.",
            18,
            new long[][] {{2, 2, 0}, {2, 2, 0}, {2, 2, 3}, {2, 2, 9}, {2, 2, 10}}),
    GUARANTEE(
            "What a guarantee says",
            "This is SPECIAL's own schedule, with makespan 84. For these times the theorem promises at most 1.4 times the optimum, so the optimum is at least 60.",
            "Beat the algorithm: reach 64.",
            "84 is 1.3125 times 64, so the promise holds. A guarantee limits the worst case. It does not say that the schedule is optimal, that simpler rules do worse, or that any instance is as bad as the limit.",
            64,
            new long[][] {{10, 4, 4}, {10, 4, 19}, {10, 4, 8}, {10, 4, 20}, {10, 4, 0}, {10, 4, 19}}),
    OTHER_ORDER(
            "Fix the other order",
            "This is SPECIAL's schedule again, with makespan 30. It has fixed machine 2 by rising delay, so every job needs 10 after it leaves machine 1. No order of machine 1 can help: try it.",
            "Keep the longest delays first on machine 1, re-order machine 2, and reach 22.",
            "SPECIAL fixes the faster machine's order, and leaves the choice to the slower one, which is busy to the end whatever it chooses. The rule Longest delay fixes the slower machine by falling delay, and lets the faster one take the jobs as they arrive. That cuts the worst case from 50% to 36.7% above the optimum.",
            22,
            new long[][] {{4, 2, 8}, {4, 2, 6}, {4, 2, 4}, {4, 2, 2}, {4, 2, 0}});

    public final String title;
    public final String story;
    public final String task;
    public final String lesson;
    public final int goal;

    @SuppressWarnings("ImmutableEnumChecker") // An instance is immutable, though it does not say so to the checker.
    final Instance instance;

    /** @param jobs each job's p1, p2 and delay */
    Puzzle(String title, String story, String task, String lesson, int goal, long[][] jobs) {
        this.title = title;
        this.story = story;
        this.task = task;
        this.lesson = lesson;
        this.goal = goal;
        JobNames names = JobNames.of(IntStream.range(0, jobs.length)
                .mapToObj(job -> Character.toString('A' + job))
                .toList());
        this.instance = Instance.ofTicks(title, names, column(jobs, 0), column(jobs, 1), column(jobs, 2), 0);
    }

    private static long[] column(long[][] jobs, int index) {
        return Arrays.stream(jobs).mapToLong(job -> job[index]).toArray();
    }

    @SuppressWarnings("EnumOrdinal") // The order of declaration is the order of the path.
    public int number() {
        return ordinal() + 1;
    }

    public String path() {
        return "/learn/" + number();
    }

    public Optional<Puzzle> next() {
        return Arrays.stream(values()).skip(number()).findFirst();
    }

    Builder builder() {
        Builder.Start start = this == GUARANTEE || this == OTHER_ORDER
                ? new Builder.Start("SPECIAL", Algorithm.SPECIAL.solve(instance))
                : Builder.asListed(instance);
        return new Builder(
                instance,
                List.of(start),
                new Builder.Target("Goal", BigDecimal.valueOf(goal)),
                instance.time(Bounds.of(instance).ticks()),
                path(),
                path(),
                "Check",
                false,
                Builder.Aids.ALL);
    }
}
