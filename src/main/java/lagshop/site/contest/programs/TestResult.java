package lagshop.site.contest.programs;

import java.math.BigDecimal;
import lagshop.program.Outcome;
import org.jspecify.annotations.Nullable;

/** What the judge made of one test. The makespan is null unless the outcome is OK. */
public record TestResult(Outcome outcome, @Nullable BigDecimal makespan) {}
