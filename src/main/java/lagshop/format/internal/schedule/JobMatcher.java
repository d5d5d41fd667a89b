package lagshop.format.internal.schedule;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Questions;
import lagshop.model.Instance;
import lagshop.model.Ordering;
import org.jspecify.annotations.Nullable;

/** Brings the job names of a schedule to the instance's spelling, where that is certain. The rest go to the judge. */
final class JobMatcher {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:job|j)[ _#-]?(\\d{1,9})");
    private static final Pattern LAST_NUMBER = Pattern.compile("\\D*+(\\d{1,9})");
    private static final int SEVERAL = -2;

    final Instance instance;
    private final ReadContext context;
    private @Nullable Map<String, Integer> jobsByLooseName;

    JobMatcher(Instance instance, ReadContext context) {
        this.instance = instance;
        this.context = context;
    }

    boolean isJob(String name) {
        return find(name) >= 0;
    }

    /** Whether the name is a job's, or a number that may stand for a job once all names are known. */
    boolean mayBeJob(String name) {
        return isJob(name) || (number(name) >= 0 && number(name) <= instance.size());
    }

    private int find(String name) {
        int job = instance.names().indexOf(name);
        if (job >= 0) {
            return job;
        }
        if (jobsByLooseName == null) {
            jobsByLooseName = new HashMap<>();
            for (int each = 0; each < instance.size(); each++) {
                jobsByLooseName.merge(loose(instance.jobName(each)), each, (one, other) -> SEVERAL);
            }
        }
        return jobsByLooseName.getOrDefault(loose(name), -1);
    }

    /** Apart from letter case, spacing, how accents are stored, "Job 3" for "J3", and what spreadsheets do to "007" and "1". */
    private static String loose(String name) {
        String text = (name.endsWith(":") && name.length() > 1 ? name.substring(0, name.length() - 1) : name).strip();
        if (text.length() > 1 && text.length() < Numerals.MAX_LENGTH && Character.isDigit(text.charAt(0))) {
            long whole = Numerals.integral(text);
            if (whole >= 0) {
                return Long.toString(whole);
            }
        }
        if (text.length() > 10 * Numerals.MAX_LENGTH) {
            return text;
        }
        String folded = (Words.isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT)
                .replace(" ", "");
        return folded.startsWith("job") && Numerals.whole(folded, 3, folded.length()) >= 0
                ? "j" + folded.substring(3)
                : folded;
    }

    private static long number(String name) {
        if (Numerals.whole(name) >= 0) {
            return Numerals.whole(name);
        }
        Matcher numbered = NUMBERED.matcher(name);
        return Numerals.whole(numbered.matches() ? numbered.group(1) : loose(name));
    }

    /** The spelling of each name, decided by all that the schedule has. */
    UnaryOperator<String> spelling(List<List<String>> lists) {
        Supplier<Stream<String>> names = () -> lists.stream().flatMap(List::stream);
        if (IntStream.range(0, instance.size()).allMatch(job -> Numerals.whole(instance.jobName(job)) == job + 1)) {
            context.jobsAs = "counted from 1";
        }
        if (names.get().allMatch(name -> instance.names().indexOf(name) >= 0)) {
            return UnaryOperator.identity();
        }
        if (!names.get().allMatch(this::isJob)) {
            Optional<UnaryOperator<String>> byNumber = byNumber(names);
            if (byNumber.isPresent()) {
                return byNumber.get();
            }
        }
        names.get()
                .filter(name -> instance.names().indexOf(name) < 0 && isJob(name))
                .findFirst()
                .ifPresent(name -> context.note("Names were matched to the instance's spelling, such as "
                        + Words.quoted(name) + " to " + Words.quoted(instance.jobName(find(name))) + "."));
        return name -> isJob(name) ? instance.jobName(find(name)) : name;
    }

    private Optional<UnaryOperator<String>> byNumber(Supplier<Stream<String>> names) {
        int size = instance.size();
        if (!names.get().allMatch(name -> number(name) >= 0 && number(name) <= size)) {
            return Optional.empty();
        }
        BitSet seen = new BitSet();
        names.get().forEach(name -> seen.set((int) number(name)));
        boolean bare = names.get().noneMatch(name -> Character.isLetter(name.charAt(0)));
        boolean someAreJobs = names.get().anyMatch(this::isJob);
        boolean numbered = IntStream.range(0, size).allMatch(job -> Numerals.whole(instance.jobName(job)) >= 0);
        // A set with gaps is decided only by holding 0 or n, and only if its numbers are not names as well.
        if (seen.get(0) == seen.get(size)
                || (seen.cardinality() < size && (someAreJobs || !bare))
                || (!bare && !numbered)) {
            return Optional.empty();
        }
        int first = seen.get(0) ? 0 : 1;
        context.jobsAs = "counted from " + first;
        int[] jobs = jobsByNumber(first);
        context.note("The jobs were taken by number, counted from " + first + ": " + first + " is "
                + Words.quoted(instance.jobName(jobs[0])) + ".");
        return Optional.of(name -> instance.jobName(jobs[(int) number(name) - first]));
    }

    /** The instance's order, unless its names are J1 … Jn in another order: then a number may mean either. */
    private int[] jobsByNumber(int first) {
        int size = instance.size();
        int[] byPlace = IntStream.range(0, size).toArray();
        long[] inName = IntStream.range(0, size)
                .mapToLong(job -> {
                    Matcher number = LAST_NUMBER.matcher(instance.jobName(job));
                    return number.matches() ? Long.parseLong(number.group(1)) : -size - 1L;
                })
                .toArray();
        int[] byName = Ordering.rising(size, job -> inName[job]);
        long least = inName[byName[0]];
        boolean counted = (least == 0 || least == 1)
                && IntStream.range(0, size).allMatch(place -> inName[byName[place]] == least + place);
        if (!counted || Arrays.equals(byName, byPlace) || context.options.is(ReadChoice.JOB_NUMBERS, "position")) {
            return byPlace;
        } else if (context.options.is(ReadChoice.JOB_NUMBERS, "name")) {
            return byName;
        }
        int differing = Arrays.mismatch(byName, byPlace);
        IntFunction<String> example = job -> (first + differing) + " is " + Words.quoted(instance.jobName(job));
        throw Questions.jobNumbers(
                "The schedule numbers the jobs, but the instance does not list them in the order of their names.",
                example.apply(differing),
                example.apply(byName[differing]));
    }
}
