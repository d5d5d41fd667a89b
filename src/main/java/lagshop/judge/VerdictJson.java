package lagshop.judge;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A verdict as the command line and the HTTP API both give it. */
public final class VerdictJson {
    private VerdictJson() {}

    /**
     * The fields in their order, in a new map to which a caller may add its own. Times are {@code BigDecimal}s, to be
     * written without an exponent.
     */
    public static Map<String, @Nullable Object> fields(Verdict verdict) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("feasible", verdict.feasible());
        fields.put("makespan", verdict.makespan());
        fields.put(
                "violations",
                verdict.violations().stream().map(VerdictJson::violation).toList());
        fields.put("violationCount", verdict.violationCount());
        verdict.advice().ifPresent(advice -> {
            fields.put("reachable", verdict.reachable());
            fields.put("advice", advice);
        });
        return fields;
    }

    private static Map<String, Object> violation(Violation violation) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("rule", violation.rule().id());
        fields.put("jobs", violation.jobs());
        fields.put("message", violation.message());
        return fields;
    }
}
