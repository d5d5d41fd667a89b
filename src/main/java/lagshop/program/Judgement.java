package lagshop.program;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import lagshop.judge.Judge;
import lagshop.judge.Verdict;
import lagshop.judge.Violation;
import lagshop.model.Answer;
import lagshop.model.Instance;
import lagshop.model.Orders;
import org.jspecify.annotations.Nullable;

/**
 * The judge's word on one execution.
 *
 * @param orders null unless the outcome is {@link Outcome#OK}
 * @param explanation may quote the output, so it is not for the author of a program on a hidden test
 */
public record Judgement(Outcome outcome, @Nullable Orders orders, String explanation) {
    private static final int LISTED_VIOLATIONS = 3;

    public static Judgement of(Instance instance, Execution execution) {
        if (execution.ending() == Execution.Ending.MEMORY) {
            return failed(Outcome.MEMORY, "The program needed more than " + Limits.MEMORY_MEGABYTES + " MB.");
        }
        if (execution.ending() == Execution.Ending.OUTPUT
                || execution.output().length() > Limits.OUTPUT_MEGABYTES << 20) {
            return failed(Outcome.OUTPUT, "The program printed more than " + Limits.OUTPUT_MEGABYTES + " MB.");
        }
        boolean stopped = execution.ending() == Execution.Ending.TIME;
        if (!stopped && !execution.succeeded()) {
            return failed(Outcome.CRASHED, "The program ended with exit code " + execution.exitCode() + ".");
        }
        return ProgramOutput.lastAnswer(execution.output(), instance.size(), stopped)
                .map(answer -> judge(instance, answer, stopped))
                .orElseGet(() -> stopped
                        ? failed(Outcome.TIME, "Time ran out before a whole answer. Print one early, and flush it.")
                        : failed(
                                Outcome.UNREADABLE,
                                "Expected two lines of job numbers from 1 to " + instance.size()
                                        + ": machine 1's order, then machine 2's."));
    }

    private static Judgement judge(Instance instance, Answer.JobOrders answer, boolean stopped) {
        Verdict verdict = Judge.check(numbered(instance), answer);
        if (!verdict.feasible()) {
            return failed(
                    Outcome.INFEASIBLE,
                    verdict.violations().stream()
                                    .limit(LISTED_VIOLATIONS)
                                    .map(Violation::message)
                                    .collect(joining(" "))
                            + (answer.machine1().contains("0") ? " Jobs are numbered from 1." : ""));
        }
        return new Judgement(
                Outcome.OK,
                Orders.of(indexes(answer.machine1()), indexes(answer.machine2())),
                stopped ? "Time ran out, and the last whole answer counts." : "");
    }

    /** A program knows jobs by their place, whatever their names. */
    private static Instance numbered(Instance instance) {
        return Instance.of(
                column(instance, instance::p1), column(instance, instance::p2), column(instance, instance::delay));
    }

    private static long[] column(Instance instance, IntToLongFunction time) {
        return IntStream.range(0, instance.size()).mapToLong(time).toArray();
    }

    private static int[] indexes(List<String> numbers) {
        return numbers.stream().mapToInt(number -> Integer.parseInt(number) - 1).toArray();
    }

    public static Judgement failed(Outcome outcome, String explanation) {
        return new Judgement(outcome, null, explanation);
    }
}
