package lagshop.site.contest;

import java.math.BigDecimal;
import lagshop.model.Times;

/** Points that a teacher adds to one student's total, or takes from it. The student sees the reason. */
public record Adjustment(BigDecimal points, String reason) {
    public Adjustment {
        points = Times.plain(points);
    }

    /** With its sign, such as "+5" or "−2.5". */
    public String shown() {
        return (points.signum() < 0 ? "−" : "+") + Times.text(points.abs());
    }
}
