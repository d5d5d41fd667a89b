package lagshop.site.hunt;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Job;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import lagshop.site.editor.JobGrid;

/** An instance with fixed times, from its two times and a list of delays. */
final class FixedTimesForm {
    private static final int MAX_DELAYS = 10_000;

    private FixedTimesForm() {}

    /** Spaces, commas or semicolons part the delays, so their decimals take a point. */
    static Instance instance(String typedA, String typedB, String typedDelays) {
        BigDecimal a = JobGrid.time("The time a", typedA);
        BigDecimal b = JobGrid.time("The time b", typedB);
        List<String> delays = Pattern.compile("[\\s,;]+")
                .splitAsStream(typedDelays.strip())
                .limit(MAX_DELAYS + 1)
                .toList();
        if (delays.size() > MAX_DELAYS) {
            throw new BadInputException("The form takes " + Counts.count(MAX_DELAYS, "delay")
                    + ". Upload a larger instance, and enter its link.");
        }
        List<Job> jobs = IntStream.rangeClosed(1, delays.size())
                .mapToObj(number ->
                        new Job("J" + number, a, b, JobGrid.time("Delay number " + number, delays.get(number - 1))))
                .toList();
        return Instance.of(
                "a = " + Times.text(a) + ", b = " + Times.text(b) + ", " + Counts.count(jobs.size(), "job"), jobs);
    }
}
