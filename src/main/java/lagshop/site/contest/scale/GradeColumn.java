package lagshop.site.contest.scale;

import java.math.BigDecimal;

/** One column of a contest's standings and grades. */
public interface GradeColumn {
    /** A letter. */
    String label();

    BigDecimal weight();

    /** The id of one of its instances, on which each built-in solver that applies has a result. */
    String typicalInstance();
}
