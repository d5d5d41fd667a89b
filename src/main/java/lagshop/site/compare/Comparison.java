package lagshop.site.compare;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import lagshop.certificate.Certificate;
import lagshop.chart.Gantt;
import lagshop.chart.Track;
import lagshop.judge.Score;
import lagshop.model.Fraction;
import lagshop.model.Schedule;
import lagshop.site.instance.StoredInstance;
import lagshop.site.play.Schedules;
import lagshop.site.play.Stretch;
import lagshop.solve.Algorithm;

/**
 * The schedules chosen from those on offer, and the part of them in view.
 *
 * @param bestKnown the record's makespan
 */
public record Comparison(
        StoredInstance stored,
        List<Schedules.Offer> offers,
        List<Shown> shown,
        BigDecimal bestKnown,
        Stretch stretch,
        boolean byJob,
        Gantt gantt) {
    public record Shown(String id, String label, Schedule schedule, BigDecimal makespan) {}

    public boolean shows(Schedules.Offer offer) {
        return shown.stream().anyMatch(one -> one.id().equals(offer.id()));
    }

    /** Builds the chart at once, so that a stretch that cannot be drawn is refused before a page is begun. */
    static Comparison of(
            StoredInstance stored,
            List<Schedules.Offer> offers,
            List<Shown> shown,
            BigDecimal bestKnown,
            Stretch stretch,
            boolean byJob) {
        BigDecimal end = shown.stream()
                .map(Shown::makespan)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Gantt gantt = Gantt.of(shown.stream()
                        .map(one -> Track.of(one.label(), one.schedule()))
                        .toList())
                .lowerBound(stored.lowerBound());
        stretch.applyTo(gantt, end);
        return new Comparison(stored, offers, shown, bestKnown, stretch, byJob, byJob ? gantt.byJob() : gantt);
    }

    public String fileLink() {
        return stored.path() + "/compare.svg?"
                + shown.stream().map(one -> "show=" + one.id()).collect(joining("&")) + "&from="
                + stretch.from().replace("+", "") + "&to=" + stretch.to().replace("+", "")
                + (byJob ? "&view=jobs" : "");
    }

    public String aboveOptimum(Shown one) {
        if (stored.isProvenBy(one.makespan())) {
            return "optimal";
        }
        // Where all times are 0, a schedule with idle time is no finite percentage above the optimum.
        return stored.lowerBound().signum() == 0
                ? "–"
                : (stored.isProvenBy(bestKnown) ? "" : "at most ")
                        + Certificate.percentAbove(Fraction.of(one.makespan(), stored.lowerBound()));
    }

    public String guarantee(Shown one) {
        return Algorithm.find(one.id())
                .map(algorithm -> Certificate.percentAbove(
                        algorithm.guarantee(one.schedule().instance())))
                .orElse("–");
    }

    public String score(Shown one) {
        return Score.of(bestKnown, one.makespan()).setScale(Score.DECIMALS).toPlainString();
    }
}
