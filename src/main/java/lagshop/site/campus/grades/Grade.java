package lagshop.site.campus.grades;

import java.math.BigDecimal;
import lagshop.model.Times;

/** A percentage, and whether only a teacher can still change it. */
public record Grade(BigDecimal percent, boolean isFinal) {
    public Grade {
        percent = Times.plain(percent);
    }

    public String words() {
        return percent.toPlainString() + "%" + (isFinal ? "" : " (provisional)");
    }
}
