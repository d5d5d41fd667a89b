package lagshop.certificate;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import lagshop.bound.Bounds;
import lagshop.certificate.internal.CertificateJson;
import lagshop.model.Digests;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Schedule;
import lagshop.model.Times;
import lagshop.model.internal.Ratios;

/** The certificate as one JSON file that holds its instance. It is also a valid instance file and schedule file. */
public final class CertificateFile {
    /** Optional, since the first release wrote none. */
    static final String WORST_CASE = "worstCase";

    private CertificateFile() {}

    public static byte[] write(Certificate certificate) {
        Map<String, Object> file = fields(certificate);
        file.put("checksum", checksum(file));
        return bytes(file);
    }

    /** Everything that the file says, in its order. */
    static Map<String, Object> fields(Certificate certificate) {
        Instance instance = certificate.instance();
        Schedule schedule = certificate.schedule();
        Bounds bounds = certificate.bounds();
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("format", CertificateJson.FORMAT);
        file.put("name", instance.name());
        file.put("jobCount", instance.size());
        file.put("algorithm", certificate.algorithm());
        file.put("makespan", certificate.makespan());
        file.put("lowerBound", certificate.lowerBound());
        file.put("ratio", Ratios.rounded(certificate.ratio()));
        certificate.imbalance().ifPresent(q -> file.put("q", Ratios.rounded(q)));
        file.put("guarantee", Ratios.rounded(certificate.guarantee()));
        certificate.worstCase().ifPresent(sigma -> file.put(WORST_CASE, sigma));
        file.put("optimal", certificate.optimal());
        file.put(
                "bounds",
                bounds.witnessed().stream()
                        .map(bound -> new CertificateJson.ClaimedBound(instance.time(bound.ticks()), bound.witness()))
                        .toList());
        if (bounds.restsOnSearch()) {
            file.put("exhaustiveBound", certificate.lowerBound());
        }
        if (bounds.proof() != null) {
            file.put(CertificateJson.PROOF, bounds.proof().text());
        } else if (bounds.restsOnSearch()) {
            file.put(
                    "note",
                    "exhaustiveBound rests on exhaustive search. It has no witness, so verify cannot re-check it.");
        }
        file.put("jobs", instance.jobs());
        file.put(
                "schedule",
                IntStream.range(0, instance.size())
                        .mapToObj(job -> new CertificateJson.Row(
                                instance.jobName(job),
                                Times.plain(schedule.start(Machine.FIRST, job)),
                                Times.plain(schedule.start(Machine.SECOND, job))))
                        .toList());
        return file;
    }

    /** Shows an edit that leaves every claim true, such as a shorter delay off the critical path. It is no signature. */
    static String checksum(Map<String, Object> fields) {
        return Digests.hex(bytes(fields));
    }

    private static byte[] bytes(Map<String, Object> fields) {
        try {
            return CertificateJson.MAPPER.writeValueAsBytes(fields);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
