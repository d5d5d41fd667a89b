package lagshop.format.internal.schedule;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.AmbiguityException;
import lagshop.format.internal.context.OtherContentException;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** Catches the instance itself, sent as its own schedule. Without a header, only the numbers tell the two apart. */
record InstanceAsScheduleCheck(
        Instance instance, ReadContext context, Function<ReadContext, List<Instance>> readAsInstances) {
    /** A larger text is not read a second time. */
    static final int LONGEST = 4 * ReadSettings.MEGABYTE;

    /** Reads the schedule. Unless it is clearly an order of known jobs, refuses a file with the instance's own times. */
    Answer checked(Supplier<Answer> schedule) {
        Answer answer;
        try {
            answer = schedule.get();
        } catch (OtherContentException clear) {
            throw clear;
        } catch (BadInputException refusal) {
            refuseIfInstance();
            throw refusal;
        }
        if (!(answer instanceof Answer.JobOrders orders)
                || Stream.concat(orders.machine1().stream(), orders.machine2().stream())
                        .anyMatch(name -> instance.names().indexOf(name) < 0)) {
            refuseIfInstance();
        }
        return answer;
    }

    private void refuseIfInstance() {
        if (context.sawStartColumns
                || context.options.has(ReadChoice.COLUMNS)
                || instance.total1() + instance.total2() == 0) {
            return;
        }
        List<Instance> read;
        try {
            read = readAsInstances.apply(context.attempt());
        } catch (AmbiguityException unsure) {
            read = withGuesses(AmbiguityException.guesses(unsure.asks));
        } catch (BadInputException noInstance) {
            return;
        }
        if (read.stream().anyMatch(this::hasSameTimes)) {
            throw OtherContentException.instance("its numbers are the instance's own times");
        }
    }

    private List<Instance> withGuesses(Map<String, String> guesses) {
        try {
            return readAsInstances.apply(new ReadContext(context.options.with(guesses)));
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
