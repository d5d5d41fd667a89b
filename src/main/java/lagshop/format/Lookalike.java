package lagshop.format;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** Catches the instance itself, sent as its own schedule. Without a header, only the numbers tell the two apart. */
record Lookalike(Instance instance, Context context, Function<Context, List<Instance>> readAsInstances) {
    /** A larger text is not read a second time. */
    static final int LONGEST = 4 * ReadOptions.MEGABYTE;

    /** The schedule, or its refusal, unless there is doubt about it and the file holds the instance's times. */
    Answer refusedIn(Supplier<Answer> schedule) {
        Answer answer;
        try {
            answer = schedule.get();
        } catch (OtherContentException clear) {
            throw clear;
        } catch (BadInputException refusal) {
            refuse();
            throw refusal;
        }
        if (!(answer instanceof Answer.JobOrders orders)
                || Stream.concat(orders.machine1().stream(), orders.machine2().stream())
                        .anyMatch(name -> instance.names().indexOf(name) < 0)) {
            refuse();
        }
        return answer;
    }

    private void refuse() {
        if (context.sawStartColumns
                || context.options.has(Choice.COLUMNS)
                || instance.total1() + instance.total2() == 0) {
            return;
        }
        List<Instance> read;
        try {
            read = readAsInstances.apply(context.attempt());
        } catch (UnsureException unsure) {
            read = withGuesses(unsure.question());
        } catch (BadInputException noInstance) {
            return;
        }
        if (read.stream().anyMatch(this::hasSameTimes)) {
            throw OtherContentException.instance("its numbers are the instance's own times");
        }
    }

    private List<Instance> withGuesses(Question question) {
        try {
            return readAsInstances.apply(new Context(context.options.with(question.guesses())));
        } catch (BadInputException noInstance) {
            return List.of();
        }
    }

    private boolean hasSameTimes(Instance other) {
        return instance.size() == other.size()
                && instance.decimals() == other.decimals()
                && IntStream.range(0, other.size())
                        .allMatch(job -> instance.p1(job) == other.p1(job)
                                && instance.p2(job) == other.p2(job)
                                && instance.delay(job) == other.delay(job));
    }
}
