package lagshop.site.play;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lagshop.model.Instance;
import lagshop.site.text.Texts;

/** Jobs in a sentence. */
final class JobLists {
    private static final int LISTED = 8;

    private JobLists() {}

    /** Such as "J1 (4), J2 (7), … J20 (31)": the first few and the last, each with a remark. */
    static String of(Instance instance, int[] jobs, IntFunction<String> remark) {
        return IntStream.range(0, jobs.length)
                .filter(place -> place < LISTED - 1 || place == jobs.length - 1)
                .mapToObj(place -> (place >= LISTED ? "… " : "") + Texts.shortened(instance.jobName(jobs[place]), 24)
                        + " (" + remark.apply(jobs[place]) + ")")
                .collect(Collectors.joining(", "));
    }
}
