package lagshop.site.program;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.model.Instance;
import lagshop.model.Ordering;
import lagshop.model.Orders;
import lagshop.program.Execution;
import lagshop.program.Language;
import lagshop.program.runner.Message;
import lagshop.program.runner.WorkSource;
import lagshop.site.contest.programs.RunnerStore;
import lagshop.site.text.Json;
import lagshop.solve.Algorithm;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;

/** Speaks the runner's protocol over HTTP and runs nothing: a program's first word says what it would have done. */
public final class ScriptedRunner {
    static final Execution SILENT = new Execution(Execution.Ending.EXITED, 0, 0, "", "");

    /** The inputs that it was given. */
    final List<String> seen = new ArrayList<>();

    final String token;
    private final TestSite site;
    private final WorkSource.Offer offer;

    public ScriptedRunner(TestSite site, String name) {
        this.site = site;
        token = site.stores().database().write(handle -> RunnerStore.issueToken(handle, name, Instant.EPOCH));
        offer = new WorkSource.Offer(name, Map.of(Language.PYTHON, "Python 3.99", Language.JAVA, "Java 99"));
        send("greet", new Message(offer, null, 0, null, null)).expect(204);
    }

    TestResponse send(String call, Object message) {
        return site.visitor()
                .withHeader("Authorization", Message.SCHEME + token)
                .postJson(Message.PATH + call, message);
    }

    private <T> Optional<T> call(String call, Message message, Class<T> type) {
        TestResponse answer = send(call, message);
        return answer.status() == 204
                ? Optional.empty()
                : Optional.of(Json.read(answer.expect(200).text(), type));
    }

    Optional<WorkSource.Assignment> take() {
        return call("take", new Message(offer, null, 0, null, null), WorkSource.Assignment.class);
    }

    Optional<WorkSource.TestInput> compiled(WorkSource.Assignment work, Execution execution) {
        return call("compiled", new Message(null, work.lease(), 0, execution, null), WorkSource.TestInput.class);
    }

    Optional<WorkSource.TestInput> ran(WorkSource.Assignment work, WorkSource.TestInput test, String behaviour) {
        seen.add(test.input());
        return call(
                "ran",
                new Message(null, work.lease(), test.number(), act(behaviour, test.input()), null),
                WorkSource.TestInput.class);
    }

    void finish(WorkSource.Assignment work) {
        String behaviour = work.source().text().strip().split("\\s", 2)[0];
        Optional<WorkSource.TestInput> test = compiled(
                work,
                behaviour.equals("broken")
                        ? new Execution(
                                Execution.Ending.EXITED,
                                1,
                                0,
                                "line 1: <b>no</b>\n" + "more\n".repeat(20_000) + "the end",
                                "")
                        : SILENT);
        while (test.isPresent()) {
            test = ran(work, test.get(), behaviour);
        }
    }

    /** Until the queue is empty. */
    public void work() {
        for (Optional<WorkSource.Assignment> work = take(); work.isPresent(); work = take()) {
            finish(work.get());
        }
    }

    static Instance instance(String input) {
        long[] numbers =
                Stream.of(input.split("\\s")).skip(1).mapToLong(Long::parseLong).toArray();
        IntFunction<long[]> column = first -> IntStream.range(0, numbers.length / 3)
                .mapToLong(job -> numbers[3 * job + first])
                .toArray();
        return Instance.of(column.apply(0), column.apply(1), column.apply(2));
    }

    /** "good" matches the best algorithm; "poor" takes the shortest delay first and is slowest; "leak" prints its input. */
    static Execution act(String behaviour, String input) {
        Instance instance = instance(input);
        if (behaviour.startsWith("leak")) {
            return new Execution(
                    Execution.Ending.EXITED,
                    behaviour.equals("leak") ? 173 : 0,
                    1917,
                    "LEAK\n" + input,
                    "LEAK\n" + input);
        }
        String lines = Stream.of(
                        orders(behaviour, instance).first(),
                        orders(behaviour, instance).second())
                .map(order -> IntStream.of(order)
                        .mapToObj(job -> Integer.toString(job + 1))
                        .collect(joining(" ", "", "\n")))
                .collect(joining());
        return new Execution(Execution.Ending.EXITED, 0, 1917, lines, "LEAK");
    }

    static Orders orders(String behaviour, Instance instance) {
        int[] rising = Ordering.rising(instance.size(), instance::delay);
        return behaviour.equals("good")
                ? Algorithm.bestFor(instance).solve(instance)
                : Orders.of(rising, Ordering.reversed(rising));
    }
}
