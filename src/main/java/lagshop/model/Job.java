package lagshop.model;

import java.math.BigDecimal;

/** One job, with its times in the user's own unit. */
public record Job(String job, BigDecimal p1, BigDecimal p2, BigDecimal delay) {}
