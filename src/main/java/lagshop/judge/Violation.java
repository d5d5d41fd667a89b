package lagshop.judge;

import java.math.BigDecimal;
import java.util.List;
import lagshop.model.Machine;
import org.jspecify.annotations.Nullable;

/**
 * One broken rule, told in a sentence.
 *
 * @param place where a chart marks it; null for a fault in the list of jobs
 */
public record Violation(
        Rule rule,
        List<String> jobs,
        String message,
        @Nullable Place place) {
    public record Place(Machine machine, BigDecimal from, BigDecimal to) {}
}
