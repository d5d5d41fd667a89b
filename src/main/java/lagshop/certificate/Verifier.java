package lagshop.certificate;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import lagshop.model.Times;
import lagshop.model.internal.Ratios;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/** Recomputes every claim of a certificate file from its instance, schedule and witnesses, with no search. */
public final class Verifier {
    private static final Set<String> INPUTS = Set.of("jobs", "schedule", "bounds", "checksum");
    private static final Comparator<JsonNode> BY_VALUE = (one, other) -> one.isNumber() && other.isNumber()
            ? one.decimalValue().compareTo(other.decimalValue())
            : one.equals(other) ? 0 : 1;

    private final JsonNode file;
    private final List<String> faults = new ArrayList<>();

    private Verifier(JsonNode file) {
        this.file = file;
    }

    /**
     * Re-checks a certificate file.
     *
     * @throws BadInputException if the bytes are no certificate file at all
     */
    public static Verification verify(byte[] bytes) {
        Verifier verifier = new Verifier(parse(bytes));
        Certificate certificate = null;
        try {
            certificate = verifier.recompute();
        } catch (BadInputException fault) {
            verifier.faults.add(String.valueOf(fault.getMessage()));
        }
        return new Verification(certificate, List.copyOf(verifier.faults));
    }

    private static JsonNode parse(byte[] bytes) {
        JsonNode file;
        try {
            file = CertificateFile.JSON.readTree(bytes);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new BadInputException("The certificate is not valid JSON" + where + ": " + e.getOriginalMessage(), e);
        } catch (IOException | NumberFormatException e) {
            throw new BadInputException("The certificate is not valid JSON: " + e.getMessage(), e);
        }
        if (!file.path("format").asText().equals(CertificateFile.FORMAT)) {
            throw new BadInputException("This is no certificate: expected \"format\": \"" + CertificateFile.FORMAT
                    + "\". Download one from an instance's page, or write one with solve --certificate.");
        }
        return file;
    }

    private @Nullable Certificate recompute() {
        Instance instance = Instance.of(file.path("name").asText(), list("jobs", Job.class));
        List<CertificateFile.Row> rows = list("schedule", CertificateFile.Row.class);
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
        String algorithm = file.path("algorithm").asText();
        checkOrigin(algorithm, instance, verdict.requireMakespan());
        Bounds bounds = new Bounds(witnessedBounds(instance), exhaustiveTicks(instance, verdict.requireMakespan()));
        Certificate certificate = withClaimedGuarantee(Certificate.of(algorithm, verdict.schedule(), bounds));
        Map<String, Object> fields = CertificateFile.fields(certificate);
        if (!file.has(CertificateFile.WORST_CASE)) {
            fields.remove(CertificateFile.WORST_CASE);
        }
        compareClaims(fields);
        return certificate;
    }

    /** A file may claim just its guarantor's guarantee where a better one is shown, as those of the first release do. */
    private Certificate withClaimedGuarantee(Certificate best) {
        Fraction plain = Guarantors.of(best.algorithm(), best.instance()).guarantee(best.instance());
        return file.path("guarantee").decimalValue().compareTo(Ratios.rounded(plain)) == 0
                ? new Certificate(best.algorithm(), best.schedule(), best.makespan(), best.bounds(), plain)
                : best;
    }

    /** A guarantee belongs to an algorithm, so the schedule must be as good as that algorithm's. */
    private void checkOrigin(String algorithm, Instance instance, BigDecimal makespan) {
        Algorithm guarantor = Guarantors.of(algorithm, instance);
        BigDecimal own = guarantor.solve(instance).schedule(instance).makespan();
        int comparison = makespan.compareTo(own);
        if (comparison > 0 || (comparison < 0 && !Guarantors.inherits(algorithm))) {
            throw new BadInputException("The schedule's makespan is " + Times.text(makespan) + ", but " + guarantor.id()
                    + ", whose guarantee it claims, gives " + Times.text(own) + ".");
        }
    }

    private List<Bound> witnessedBounds(Instance instance) {
        List<Bound> bounds = new ArrayList<>();
        for (CertificateFile.ClaimedBound claimed : list("bounds", CertificateFile.ClaimedBound.class)) {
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
        if (bound.signum() < 0 || bound.compareTo(makespan) > 0) {
            throw new BadInputException(
                    "The exhaustiveBound is " + bound + "; expected a value from 0 to the makespan.");
        }
        return instance.ticks(bound);
    }

    private void compareClaims(Map<String, Object> recomputed) {
        Set<String> names = new LinkedHashSet<>(recomputed.keySet());
        file.fieldNames().forEachRemaining(names::add);
        names.removeAll(INPUTS);
        for (String name : names) {
            Object truth = recomputed.get(name);
            if (truth == null) {
                faults.add("The field \"" + name + "\" claims nothing that this certificate proves.");
            } else if (BY_VALUE.compare(file.path(name), CertificateFile.JSON.valueToTree(truth)) != 0) {
                faults.add("\"" + name + "\" is " + (file.has(name) ? "given as " + file.get(name) : "missing")
                        + ", but it works out as " + truth + ".");
            }
        }
        if (faults.isEmpty()
                && file.has("checksum")
                && !file.path("checksum").asText().equals(CertificateFile.checksum(recomputed))) {
            faults.add("The file was changed after it was written: its checksum does not match its content.");
        }
    }

    private <T> List<T> list(String field, Class<T> type) {
        JsonNode entries = file.path(field);
        if (!entries.isArray() || entries.isEmpty()) {
            throw new BadInputException("\"" + field + "\" must be a list with at least one entry.");
        }
        List<T> values = new ArrayList<>();
        for (JsonNode entry : entries) {
            JsonNode object = entry.isObject() ? entry : CertificateFile.JSON.createObjectNode();
            try {
                values.add(CertificateFile.JSON.treeToValue(object, type));
            } catch (JsonProcessingException e) {
                throw new BadInputException(
                        "Entry " + (values.size() + 1) + " of \"" + field
                                + "\" has a missing, unknown or malformed field.",
                        e);
            }
        }
        return values;
    }
}
