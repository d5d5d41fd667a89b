package lagshop.certificate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import lagshop.bound.Bounds;
import lagshop.bound.Witness;
import lagshop.model.Digests;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Schedule;
import lagshop.model.Times;
import lagshop.model.internal.Ratios;

/** The certificate as one JSON file that holds its instance. It is also a valid instance file and schedule file. */
public final class CertificateFile {
    static final String FORMAT = "lagshop-certificate-1";

    /** Optional, since the first release wrote none. */
    static final String WORST_CASE = "worstCase";

    /** Strict, unlike the readers for people's files: what is verified must be what a second reader would see. */
    static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(
                            StreamReadConstraints.builder().maxNestingDepth(32).build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .build();

    record Row(String job, BigDecimal start1, BigDecimal start2) {}

    record ClaimedBound(BigDecimal value, Witness witness) {}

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
        file.put("format", FORMAT);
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
                        .map(bound -> new ClaimedBound(instance.time(bound.ticks()), bound.witness()))
                        .toList());
        if (bounds.restsOnSearch()) {
            file.put("exhaustiveBound", certificate.lowerBound());
            file.put(
                    "note",
                    "exhaustiveBound rests on exhaustive search. It has no witness, so verify cannot re-check it.");
        }
        file.put("jobs", instance.jobs());
        file.put(
                "schedule",
                IntStream.range(0, instance.size())
                        .mapToObj(job -> new Row(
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
            return JSON.writeValueAsBytes(fields);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
