package lagshop.site.hunt;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Job;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import lagshop.site.editor.JobGrid;

/** An instance from a list of delays, and for each machine one time or a list of them. */
final class JobsForm {
    private static final int MAX_DELAYS = 10_000;

    private JobsForm() {}

    /** Spaces, commas or semicolons part the delays, so their decimals take a point. */
    static Instance instance(String typedA, String typedB, String typedDelays) {

        List<String> delays = Pattern.compile("[\\s,;]+")
                .splitAsStream(typedDelays.strip())
                .limit(MAX_DELAYS + 1)
                .toList();
        if (delays.size() > MAX_DELAYS) {
            throw new BadInputException("The form takes " + Counts.count(MAX_DELAYS, "delay")
                    + ". Upload a larger instance, and enter its link.");
        }
        List<BigDecimal> a = times("The time a", typedA, delays.size());
        List<BigDecimal> b = times("The time b", typedB, delays.size());
        List<Job> jobs = IntStream.range(0, delays.size())
                .mapToObj(job -> new Job(
                        "J" + (job + 1),
                        a.get(job % a.size()),
                        b.get(job % b.size()),
                        JobGrid.time("Delay number " + (job + 1), delays.get(job))))
                .toList();
        String times = a.size() + b.size() == 2
                ? "a = " + Times.text(a.get(0)) + ", b = " + Times.text(b.get(0))
                : "Mixed times";
        return Instance.of(times + ", " + Counts.count(jobs.size(), "job"), jobs);
    }

    /** A comma with no space after it is a decimal one here. */
    private static List<BigDecimal> times(String what, String typed, int jobs) {
        String[] cells = typed.strip().split(",?[\\s;]+", jobs + 2);
        if (cells.length != 1 && cells.length != jobs) {
            throw new BadInputException(
                    what + " must be one number, or one for each of the " + Counts.count(jobs, "delay") + ".");
        }
        return Arrays.stream(cells).map(cell -> JobGrid.time(what, cell)).toList();
    }
}
