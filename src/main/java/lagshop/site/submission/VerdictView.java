package lagshop.site.submission;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lagshop.chart.Gantt;
import lagshop.chart.Track;
import lagshop.judge.Verdict;
import lagshop.model.Instance;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/** A verdict as a page shows it: how its file was read if that is known, the chart, and each violation in words. */
public record VerdictView(Verdict verdict, @Nullable String readAs, String chart) {
    /** The schedule above an algorithm's, on one axis; alone if there is none to show. */
    public static VerdictView of(
            Verdict verdict,
            @Nullable String readAs,
            String label,
            @Nullable Algorithm beneath,
            BigDecimal lowerBound) {
        Instance instance = verdict.schedule().instance();
        List<Track> tracks = new ArrayList<>(List.of(Track.of(label, verdict)));
        if (beneath != null) {
            tracks.add(Track.of(beneath.title(), beneath.solve(instance).schedule(instance)));
        }
        return new VerdictView(
                verdict, readAs, Gantt.of(tracks).lowerBound(lowerBound).inline());
    }
}
