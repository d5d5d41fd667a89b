package lagshop.site.submission;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lagshop.judge.Judge;
import lagshop.judge.Verdict;
import lagshop.judge.Violation;
import lagshop.model.Digests;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.model.Schedule;
import lagshop.site.text.Json;
import lagshop.solve.Algorithm;

/** A verdict in the form in which it is stored. Nothing reaches the table of submissions except through the judge. */
public final class Judged {
    private static final int HASH_DIGITS = 32;

    private record Faults(List<Violation> violations, long count) {}

    private final Verdict verdict;
    final byte[] starts;
    final String violations;
    final String fingerprint;
    final String ordersHash;

    public Judged(Verdict verdict) {
        this.verdict = verdict;
        this.starts = ScheduleCodec.encode(verdict.schedule());
        this.violations =
                verdict.feasible() ? "" : Json.write(new Faults(verdict.violations(), verdict.violationCount()));
        String startsHash = Digests.hex(starts);
        this.fingerprint =
                (verdict.feasible() ? startsHash : Digests.hex(startsHash + violations)).substring(0, HASH_DIGITS);
        this.ordersHash = verdict.feasible()
                ? Digests.hex(ScheduleCodec.encode(verdict.schedule().orders())).substring(0, HASH_DIGITS)
                : "";
    }

    /** A solver's result, which must pass the judge as anyone's. */
    public static Judged of(Instance instance, Orders orders) {
        Verdict verdict = Judge.check(orders.schedule(instance));
        verdict.requireMakespan();
        return new Judged(verdict);
    }

    /** The result of each constructive algorithm that applies, the strongest guarantee first. */
    public static Map<Author, Judged> baselines(Instance instance) {
        Map<Author, Judged> baselines = new LinkedHashMap<>();
        for (Algorithm algorithm : Algorithm.applicable(instance)) {
            baselines.put(Author.solver(algorithm.id()), of(instance, algorithm.solve(instance)));
        }
        return baselines;
    }

    /** A stored verdict. A feasible schedule is judged afresh, so what is shown has been checked. */
    static Verdict restore(Instance instance, byte[] starts, String violations) {
        Schedule schedule = ScheduleCodec.decode(starts, instance);
        if (violations.isEmpty()) {
            return Judge.check(schedule);
        }
        Faults faults = Json.read(violations, Faults.class);
        return new Verdict(schedule, null, faults.violations(), faults.count(), null);
    }

    public Verdict verdict() {
        return verdict;
    }

    public int storedBytes() {
        return starts.length + violations.length();
    }

    String brokenRule() {
        return verdict.feasible() ? "" : verdict.violations().get(0).rule().id();
    }
}
