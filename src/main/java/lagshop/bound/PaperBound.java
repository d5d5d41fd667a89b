package lagshop.bound;

import java.util.List;
import java.util.stream.IntStream;
import lagshop.bound.Explanation.Sum;
import lagshop.bound.Explanation.Term;
import lagshop.model.Fraction;
import lagshop.model.Instance;

/** Ageev and Baburin's bound (7) for fixed times: max(a + b + L, n·max(a, b), (a + b)(n + 1)/2 + Σdelay / n). */
public record PaperBound() implements Witness {
    static final String KIND = "paper";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Fraction evaluate(Instance instance) {
        FixedTimes times = FixedTimes.of(instance, KIND);
        return longestJob(instance, times).max(busierMachine(instance, times)).max(averageJob(instance, times));
    }

    private static Fraction longestJob(Instance instance, FixedTimes times) {
        return Fraction.of(times.a() + times.b() + instance.longestDelay(), 1);
    }

    private static Fraction busierMachine(Instance instance, FixedTimes times) {
        return Fraction.of(instance.size() * times.a(), 1);
    }

    /** Lemma 1. */
    private static Fraction averageJob(Instance instance, FixedTimes times) {
        return Fraction.of((times.a() + times.b()) * (instance.size() + 1), 2)
                .plus(Fraction.of(totalDelay(instance), instance.size()));
    }

    private static long totalDelay(Instance instance) {
        return IntStream.range(0, instance.size()).mapToLong(instance::delay).sum();
    }

    @Override
    public int[] jobs(Instance instance) {
        return IntStream.range(0, instance.size()).toArray();
    }

    @Override
    public Explanation explain(Instance instance) {
        FixedTimes times = FixedTimes.of(instance, KIND);
        String a = instance.text(times.a());
        String b = instance.text(times.b());
        int n = instance.size();
        return new Explanation(
                "The paper's bound (7)",
                "No schedule is shorter than its longest job, than the work of the busier machine, or than the average path through a job.",
                List.of(
                        Sum.of(
                                instance,
                                longestJob(instance, times),
                                Term.of(a),
                                Term.of(b),
                                Term.of(instance.text(instance.longestDelay()))),
                        Sum.of(instance, busierMachine(instance, times), Term.of(n + " × " + a)),
                        Sum.of(
                                instance,
                                averageJob(instance, times),
                                new Term("(" + a + " + " + b + ") × " + (n + 1), "2"),
                                new Term(instance.text(totalDelay(instance)), Integer.toString(n)))));
    }
}
