package lagshop.format.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.text.FormulaGuard;
import lagshop.format.internal.text.Separator;

/** Splits a line into job names, at whatever leaves the most of the instance's jobs. */
final class NameSplitter {
    /** In the order in which ties are settled. */
    private static final List<Pattern> BREAKS = Stream.of(
                    "-{1,2}>|=>|[→⇒➔⟶]", "\\t", ";", ",", "\\|", "[\\s,;|]++|-{1,2}>|[→>]", "[-–—>]")
            .map(Pattern::compile)
            .toList();

    /** Whether a job's name may start as a comment or a rule does. */
    final boolean hasMarkedNames;

    private final JobMatcher jobs;
    private final ReadContext context;
    /** Enough of a line to hold several names. */
    private final int sampleLength;
    /** Whether a job's name starts with an apostrophe, which then cannot be taken for a quote. */
    private final boolean apostrophes;

    NameSplitter(JobMatcher jobs, ReadContext context) {
        this.jobs = jobs;
        this.context = context;
        int longest = 0;
        boolean found = false;
        boolean marked = false;
        for (int job = 0; job < jobs.instance.size(); job++) {
            String name = jobs.instance.jobName(job);
            longest = Math.max(longest, name.length());
            found |= name.startsWith("'");
            marked |= !Character.isLetterOrDigit(name.charAt(0)) || name.startsWith("sep=");
        }
        this.sampleLength = 48 + 4 * longest;
        this.apostrophes = found;
        this.hasMarkedNames = marked;
    }

    List<String> names(String line) {
        List<String> names = split(line, breaks(line));
        String last = names.isEmpty() ? "" : names.get(names.size() - 1);
        if (last.endsWith(".") && !jobs.isJob(last) && jobs.isJob(last.substring(0, last.length() - 1))) {
            names.set(names.size() - 1, last.substring(0, last.length() - 1));
        }
        return names;
    }

    /** The line's first few names, of which the last may be cut short. */
    List<String> firstNames(String line) {
        return split(sample(line), breaks(line));
    }

    private String sample(String line) {
        return line.substring(0, Math.min(line.length(), sampleLength));
    }

    private Pattern breaks(String line) {
        String sample = sample(line);
        Pattern best = BREAKS.get(0);
        long bestScore = Long.MIN_VALUE;
        for (Pattern candidate : BREAKS) {
            List<String> all = split(sample, candidate);
            List<String> names =
                    sample.length() < line.length() && all.size() > 1 ? all.subList(0, all.size() - 1) : all;
            if (!names.isEmpty() && names.stream().allMatch(jobs::isJob)) {
                return candidate;
            }
            long known = names.stream().filter(jobs::mayBeJob).count();
            long score = known > 0 ? 4 * known - names.size() + sampleLength : Math.min(all.size(), 2);
            if (score > bestScore) {
                bestScore = score;
                best = candidate;
            }
        }
        return best;
    }

    private List<String> split(String text, Pattern breaks) {
        List<String> names = new ArrayList<>();
        Matcher next = breaks.matcher(text);
        for (int start = 0; start < text.length(); ) {
            while (start < text.length() && text.charAt(start) == ' ') {
                start++;
            }
            boolean found = next.find(afterQuotes(text, start));
            String name = unquoted(
                    text.substring(start, found ? next.start() : text.length()).strip());
            if (!name.isEmpty()) {
                names.add(name);
                context.options.checkJobCount(names.size() / 2);
            }
            start = found ? next.end() : text.length();
        }
        return names;
    }

    /** The end of the quoted name that starts here, if one does and it is not far. */
    private int afterQuotes(String text, int start) {
        char quote = start < text.length() ? text.charAt(start) : ' ';
        if (quote != '"'
                && (quote != '\''
                        || apostrophes
                        || !FormulaGuard.removed(text.substring(start, Math.min(text.length(), start + 2)))
                                .startsWith("'"))) {
            return start;
        }
        for (int at = start + 1; at < Math.min(text.length(), start + sampleLength); at++) {
            if (text.charAt(at) == quote && (++at == text.length() || text.charAt(at) != quote)) {
                return at;
            }
        }
        return start;
    }

    private String unquoted(String name) {
        if (name.isEmpty() || "\"'".indexOf(name.charAt(0)) < 0) {
            return name;
        }
        String text = FormulaGuard.removed(Separator.unquoted(name)).strip();
        if (jobs.instance.names().indexOf(text) >= 0) {
            return text;
        } else if (jobs.instance.names().indexOf(name) >= 0) {
            return name;
        }
        boolean single = name.length() > 1 && name.startsWith("'") && name.endsWith("'");
        return single ? name.substring(1, name.length() - 1) : text;
    }
}
