package lagshop.certificate.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import lagshop.bound.Bound;
import lagshop.bound.Bounds;
import lagshop.judge.Judge;
import lagshop.judge.Verdict;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Job;
import lagshop.model.Schedule;
import lagshop.model.Times;
import lagshop.model.internal.Ratios;
import lagshop.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * Checks what a certificate proves: the schedule, the witnesses, the proof, and the figures that follow from them. Where
 * the schedule came from plays no part.
 */
public final class Evidence {
    /** The fields that {@link #check} settles. */
    public static final Set<String> FIELDS = Set.of(
            "jobs",
            "schedule",
            "bounds",
            CertificateJson.PROOF,
            "jobCount",
            "makespan",
            "lowerBound",
            "ratio",
            "optimal");

    private static final Comparator<JsonNode> BY_VALUE = (one, other) -> one.isNumber() && other.isNumber()
            ? one.decimalValue().compareTo(other.decimalValue())
            : one.equals(other) ? 0 : 1;

    /** A feasible schedule, and bounds that are all checked, except for one from exhaustive search that has no proof. */
    public record Shown(Schedule schedule, BigDecimal makespan, Bounds bounds) {}

    private final JsonNode file;
    private final List<String> faults;

    /** Adds a sentence to the faults for each claim that does not hold. */
    public Evidence(JsonNode file, List<String> faults) {
        this.file = file;
        this.faults = faults;
    }

    /**
     * Null if the schedule is infeasible.
     *
     * @throws BadInputException if the instance, a witness or the proof is invalid
     */
    public @Nullable Shown check() {
        Instance instance = Instance.of(file.path("name").asText(), CertificateJson.list(file, "jobs", Job.class));
        List<CertificateJson.Row> rows = CertificateJson.list(file, "schedule", CertificateJson.Row.class);
        Verdict verdict = Judge.check(
                instance,
                new Answer.StartTimes(
                        rows.stream()
                                .map(row -> new Answer.Start(row.job(), row.start1()))
                                .toList(),
                        rows.stream()
                                .map(row -> new Answer.Start(row.job(), row.start2()))
                                .toList()));
        if (!verdict.feasible()) {
            verdict.violations().forEach(violation -> faults.add("The schedule is infeasible: " + violation.message()));
            return null;
        }
        BigDecimal makespan = verdict.requireMakespan();
        List<Bound> witnessed = witnessedBounds(instance);
        long exhaustive = exhaustiveTicks(instance, makespan);
        Bounds bounds = new Bounds(witnessed, exhaustive, checkedProof(instance, exhaustive));
        BigDecimal lowerBound = instance.time(bounds.ticks());
        compare("jobCount", instance.size());
        compare("makespan", makespan);
        compare("lowerBound", lowerBound);
        compare("ratio", Ratios.rounded(Fraction.ratio(makespan, lowerBound)));
        compare("optimal", makespan.compareTo(lowerBound) == 0);
        return new Shown(verdict.schedule(), makespan, bounds);
    }

    private List<Bound> witnessedBounds(Instance instance) {
        List<Bound> bounds = new ArrayList<>();
        for (CertificateJson.ClaimedBound claimed :
                CertificateJson.list(file, "bounds", CertificateJson.ClaimedBound.class)) {
            Bound bound = Bound.of(instance, claimed.witness());
            if (instance.time(bound.ticks()).compareTo(claimed.value()) != 0) {
                faults.add("The " + claimed.witness().kind() + " bound is given as " + claimed.value()
                        + ", but its witness proves " + instance.text(bound.ticks()) + ".");
            }
            bounds.add(bound);
        }
        return bounds;
    }

    private long exhaustiveTicks(Instance instance, BigDecimal makespan) {
        JsonNode claimed = file.path("exhaustiveBound");
        BigDecimal bound = Times.checked(claimed.decimalValue(), instance.decimals(), () -> "The exhaustiveBound");
        if (bound.signum() < 0 || bound.compareTo(makespan.min(instance.time(Times.MAX_TOTAL_TICKS))) > 0) {
            throw new BadInputException("The exhaustiveBound is " + bound
                    + "; expected a value from 0 to the makespan, and at most 10^15 ticks.");
        }
        return instance.ticks(bound);
    }

    private @Nullable Proof checkedProof(Instance instance, long bound) {
        if (!file.has(CertificateJson.PROOF)) {
            return null;
        }
        Proof proof = Proof.parse(file.path(CertificateJson.PROOF).asText());
        proof.check(instance, bound);
        return proof;
    }

    /** Notes a fault unless the field says what is true. */
    public void compare(String name, Object truth) {
        if (BY_VALUE.compare(file.path(name), CertificateJson.MAPPER.valueToTree(truth)) != 0) {
            faults.add("\"" + name + "\" is " + (file.has(name) ? "given as " + file.get(name) : "missing")
                    + ", but it works out as " + truth + ".");
        }
    }
}
