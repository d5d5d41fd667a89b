package lagshop.site.submission;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lagshop.format.ReadOptions;
import lagshop.format.Reading;
import lagshop.format.ScheduleReader;
import lagshop.judge.Judge;
import lagshop.judge.Rule;
import lagshop.judge.Verdict;
import lagshop.judge.Violation;
import lagshop.model.Answer;
import lagshop.model.Digests;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.model.Schedule;
import lagshop.site.text.Json;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/** A verdict in the form in which it is stored. It is made only by running the judge, and the table of submissions takes nothing else. */
public final class Judged {
    private static final int HASH_DIGITS = 32;

    /** @param byRule only where the list is cut short */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record StoredViolations(
            List<Violation> violations,
            long count,
            @Nullable Map<Rule, Long> byRule) {}

    private final Verdict verdict;
    private final @Nullable String readAs;
    final byte[] starts;
    final String violations;
    final String fingerprint;
    final String ordersHash;

    private Judged(Verdict verdict, @Nullable Map<Rule, Long> byRule, @Nullable String readAs) {
        this.readAs = readAs;
        this.verdict = verdict;
        this.starts = ScheduleCodec.encode(verdict.schedule());
        this.violations = verdict.feasible()
                ? ""
                : Json.write(new StoredViolations(verdict.violations(), verdict.violationCount(), byRule));
        String startsHash = Digests.hex(starts);
        this.fingerprint =
                (verdict.feasible() ? startsHash : Digests.hex(startsHash + violations)).substring(0, HASH_DIGITS);
        this.ordersHash = verdict.feasible()
                ? Digests.hex(ScheduleCodec.encode(verdict.schedule().orders())).substring(0, HASH_DIGITS)
                : "";
    }

    /** Reads a schedule's file and judges it. */
    public static Reading<Judged> read(byte[] file, Instance instance, ReadOptions options) {
        Reading<ScheduleReader.Explained> reading = ScheduleReader.explain(file, instance, options);
        Answer answer = reading.value().answer();
        Verdict verdict = Judge.check(instance, answer);
        boolean cutShort = verdict.violationCount() > verdict.violations().size();
        return new Reading<>(
                new Judged(
                        verdict,
                        cutShort ? Judge.countByRule(instance, answer) : null,
                        reading.value().readAs()),
                reading.notes());
    }

    public static Judged of(Schedule schedule) {
        return new Judged(Judge.check(schedule), null, null);
    }

    /** A solver's result, which must pass the judge as anyone's. */
    public static Judged of(Instance instance, Orders orders) {
        Judged judged = of(orders.schedule(instance));
        judged.verdict.requireMakespan();
        return judged;
    }

    /** The result of each constructive algorithm that applies, the default first. */
    public static Map<Author, Judged> baselines(Instance instance) {
        Map<Author, Judged> baselines = new LinkedHashMap<>();
        for (Algorithm algorithm : Algorithm.applicable(instance)) {
            baselines.put(Author.of(algorithm), of(instance, algorithm.solve(instance)));
        }
        return baselines;
    }

    /** A stored verdict. A feasible schedule is judged afresh, so what is shown has been checked. */
    static Verdict restore(Instance instance, byte[] starts, String violations) {
        Schedule schedule = ScheduleCodec.decode(starts, instance);
        if (violations.isEmpty()) {
            return Judge.check(schedule);
        }
        StoredViolations stored = Json.read(violations, StoredViolations.class);
        return new Verdict(schedule, null, stored.violations(), stored.count(), null);
    }

    static Map<Rule, Long> countByRule(String violations) {
        StoredViolations stored = Json.read(violations, StoredViolations.class);
        return stored.byRule() != null
                ? stored.byRule()
                : stored.violations().stream().collect(Collectors.groupingBy(Violation::rule, Collectors.counting()));
    }

    public Verdict verdict() {
        return verdict;
    }

    /** How the file was read; null for a schedule that came from no file. */
    public @Nullable String readAs() {
        return readAs;
    }

    public int storedBytes() {
        return starts.length + violations.length();
    }

    String brokenRule() {
        return verdict.feasible() ? "" : verdict.violations().get(0).rule().id();
    }
}
