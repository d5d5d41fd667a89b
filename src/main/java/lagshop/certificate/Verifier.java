package lagshop.certificate;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lagshop.certificate.internal.CertificateJson;
import lagshop.certificate.internal.Evidence;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Times;
import lagshop.model.internal.Ratios;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/**
 * Recomputes every claim of a certificate file, with no search. First comes what proves: the schedule, the witnesses and
 * the proof. Then comes what only names the origin, for which the named algorithm runs again.
 */
public final class Verifier {
    private final JsonNode file;
    private final List<String> faults = new ArrayList<>();
    private final Evidence evidence;

    private Verifier(JsonNode file) {
        this.file = file;
        evidence = new Evidence(file, faults);
    }

    /**
     * Re-checks a certificate file.
     *
     * @throws BadInputException if the bytes are no certificate file at all
     */
    public static Verification verify(byte[] bytes) {
        Verifier verifier = new Verifier(CertificateJson.parse(bytes));
        Certificate certificate = null;
        try {
            certificate = verifier.recompute();
        } catch (BadInputException fault) {
            verifier.faults.add(String.valueOf(fault.getMessage()));
        }
        return new Verification(certificate, List.copyOf(verifier.faults));
    }

    private @Nullable Certificate recompute() {
        Evidence.Shown shown = evidence.check();
        if (shown == null) {
            return null;
        }
        String algorithm = file.path("algorithm").asText();
        checkOrigin(algorithm, shown.schedule().instance(), shown.makespan());
        Certificate certificate = withClaimedGuarantee(Certificate.of(algorithm, shown.schedule(), shown.bounds()));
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

    private void compareClaims(Map<String, Object> recomputed) {
        Set<String> names = new LinkedHashSet<>(recomputed.keySet());
        file.fieldNames().forEachRemaining(names::add);
        names.removeAll(Evidence.FIELDS);
        names.remove("checksum");
        for (String name : names) {
            Object truth = recomputed.get(name);
            if (truth == null) {
                faults.add("The field \"" + name + "\" claims nothing that this certificate proves.");
            } else {
                evidence.compare(name, truth);
            }
        }
        if (faults.isEmpty()
                && file.has("checksum")
                && !file.path("checksum").asText().equals(CertificateFile.checksum(recomputed))) {
            faults.add("The file was changed after it was written: its checksum does not match its content.");
        }
    }
}
