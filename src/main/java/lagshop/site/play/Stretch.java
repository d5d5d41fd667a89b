package lagshop.site.play;

import java.math.BigDecimal;
import lagshop.chart.Gantt;
import lagshop.site.http.Request;

/** The part of a chart that is in view: two times as they were typed. An empty one stands for that end of the axis. */
public record Stretch(String from, String to) {
    public static Stretch of(Request request) {
        return new Stretch(Previews.time(request, "from"), Previews.time(request, "to"));
    }

    public boolean isWhole() {
        return from.isEmpty() && to.isEmpty();
    }

    /** Narrows a chart whose schedules end at that time. */
    public Gantt applyTo(Gantt gantt, BigDecimal end) {
        double start = from.isEmpty() ? 0 : Double.parseDouble(from);
        return isWhole()
                ? gantt
                : gantt.between(start, to.isEmpty() ? Math.max(start, end.doubleValue()) : Double.parseDouble(to));
    }
}
