package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Times;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In every layout, a file gives the right value or a question. So does the question's guess, and its answer settles it. */
class LayoutsTest {
    private static final int[] SIZES = {2, 2, 3, 3, 3, 4, 4, 4, 5, 6, 12, 45};

    static List<Layouts.Layout> instances() {
        return Layouts.INSTANCES;
    }

    static List<Layouts.Layout> schedules() {
        return Stream.of(Layouts.ONE_ORDER, Layouts.TWO_ORDERS, Layouts.STARTS)
                .flatMap(List::stream)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("instances")
    void anInstanceKeepsItsTimes(Layouts.Layout layout) {
        Random random = new Random(layout.template().hashCode());
        for (int size : SIZES) {
            Layouts known = new Layouts(size, random);
            check(
                    known.print(layout),
                    layout,
                    times(known.instance),
                    (bytes, options) -> times(
                            InstanceReader.read(bytes, "", options).value().get(0)));
        }
    }

    @ParameterizedTest
    @MethodSource("schedules")
    void aScheduleKeepsItsOrdersOrStarts(Layouts.Layout layout) {
        Random random = new Random(layout.template().hashCode());
        for (int size : SIZES) {
            Layouts known = new Layouts(size, random);
            Function<List<Integer>, List<String>> names =
                    order -> order.stream().map(known.instance::jobName).toList();
            Function<long[], List<Answer.Start>> starts = times -> IntStream.range(0, size)
                    .mapToObj(job -> new Answer.Start(known.instance.jobName(job), BigDecimal.valueOf(times[job])))
                    .toList();
            Answer right = Layouts.STARTS.contains(layout)
                    ? new Answer.StartTimes(starts.apply(known.start1), starts.apply(known.start2))
                    : new Answer.JobOrders(
                            names.apply(known.order1),
                            names.apply(Layouts.ONE_ORDER.contains(layout) ? known.order1 : known.order2));
            check(
                    known.print(layout),
                    layout,
                    spelled(right),
                    (bytes, options) -> spelled(
                            ScheduleReader.read(bytes, known.instance, options).value()));
        }
    }

    private static void check(
            String text, Layouts.Layout layout, String right, BiFunction<byte[], ReadOptions, String> reader) {
        byte[] bytes = text.getBytes(UTF_8);
        try {
            assertThat(reader.apply(bytes, ReadOptions.site())).as(text).isEqualTo(right);
        } catch (UnsureException doubt) {
            assertThat(layout.answer()).as("%s%s", text, doubt.getMessage()).isNotEmpty();
            assertThat(reader.apply(bytes, Samples.options(layout.answer())))
                    .as("answered: %s", text)
                    .isEqualTo(right);
            if (!doubt.question().guesses().isEmpty()) {
                assertThat(reader.apply(
                                bytes, ReadOptions.site().with(doubt.question().guesses())))
                        .as("guessed: %s", text)
                        .isEqualTo(right);
            }
        } catch (BadInputException refusal) {
            throw new AssertionError(text + refusal.getMessage(), refusal);
        }
    }

    private static String times(Instance instance) {
        return instance.jobs().stream()
                .map(job -> Times.text(job.p1()) + " " + Times.text(job.p2()) + " " + Times.text(job.delay()))
                .collect(joining(" | "));
    }

    /** Start times are sorted, since their rows may come in any order. */
    private static String spelled(Answer answer) {
        if (answer instanceof Answer.StartTimes times) {
            Comparator<Answer.Start> byJob = Comparator.comparing(Answer.Start::job);
            return Samples.spelled(new Answer.StartTimes(
                    times.machine1().stream().sorted(byJob).toList(),
                    times.machine2().stream().sorted(byJob).toList()));
        }
        return Samples.spelled(answer);
    }
}
