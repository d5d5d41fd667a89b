package lagshop.site.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.program.Language;
import lagshop.program.Source;
import lagshop.site.contest.programs.Program;

/** Finds programs that are nearly the same, whatever their names, comments and layout. The starter's part is left out. */
public final class Similarity {
    public static final int LEAST_PERCENT = 60;

    /** Tokens in a row that make one fragment. */
    private static final int FRAGMENT = 7;

    /** Two people who add this little to the starter may well add the same. */
    private static final int LEAST_FRAGMENTS = 30;

    private static final int MOST_PAIRS = 200;
    private static final String TOKENS = "|(?<text>\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')"
            + "|(?<member>\\.\\s*+[\\p{L}_]\\w*+)|(?<name>[\\p{L}_$][\\p{L}\\p{N}_$]*+)|(?<number>\\d[\\w.]*+)|\\S";
    private static final Pattern PYTHON =
            Pattern.compile("(?<comment>#[^\\n]*+|\"\"\".*?(?:\"\"\"|\\z)|'''.*?(?:'''|\\z))" + TOKENS, Pattern.DOTALL);
    private static final Pattern OTHERS =
            Pattern.compile("(?<comment>//[^\\n]*+|/\\*.*?(?:\\*/|\\z))" + TOKENS, Pattern.DOTALL);
    private static final Set<String> KEYWORDS = Set.of(
            "if elif else for while in return def lambda class new break continue and or not range len min max sorted int long double"
                    .split(" "));

    /** Two programs, and how much of the shorter one is also in the other. */
    public record Pair(Program one, Program other, int percent) {}

    private final List<Program> programs = new ArrayList<>();

    private final List<long[]> fragments = new ArrayList<>();

    void add(Program program, Source source) {
        long[] given = fragments(source.language().starter());
        long[] own = Arrays.stream(fragments(source))
                .filter(fragment -> Arrays.binarySearch(given, fragment) < 0)
                .toArray();
        if (own.length >= LEAST_FRAGMENTS) {
            programs.add(program);
            fragments.add(own);
        }
    }

    /** The most alike first. */
    List<Pair> pairs() {
        return IntStream.range(0, programs.size())
                .boxed()
                .flatMap(one -> IntStream.range(one + 1, programs.size())
                        .filter(other -> programs.get(other).language()
                                == programs.get(one).language())
                        .mapToObj(other -> pair(one, other)))
                .filter(pair -> pair.percent() >= LEAST_PERCENT)
                .sorted(Comparator.comparingInt(Pair::percent).reversed())
                .limit(MOST_PAIRS)
                .toList();
    }

    private Pair pair(int one, int other) {
        long[] left = fragments.get(one);
        long[] right = fragments.get(other);
        int shared = 0;
        for (int i = 0, j = 0; i < left.length && j < right.length; ) {
            int order = Long.compare(left[i], right[j]);
            shared += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return new Pair(programs.get(one), programs.get(other), 100 * shared / Math.min(left.length, right.length));
    }

    /** Their hashes, sorted and each once. */
    private static long[] fragments(Source source) {
        List<String> tokens = new ArrayList<>();
        for (Matcher token = (source.language() == Language.PYTHON ? PYTHON : OTHERS).matcher(source.text());
                token.find(); ) {
            if (token.group("comment") == null) {
                String kind = Stream.of("text", "member", "name", "number")
                        .filter(group -> token.group(group) != null)
                        .findFirst()
                        .orElse(token.group());
                tokens.add(KEYWORDS.contains(token.group()) ? token.group() : kind);
            }
        }
        return IntStream.rangeClosed(FRAGMENT, tokens.size())
                .mapToLong(end -> tokens.subList(end - FRAGMENT, end).stream()
                        .mapToLong(String::hashCode)
                        .reduce(0, (hash, next) -> hash * 1_000_003 + next))
                .sorted()
                .distinct()
                .toArray();
    }
}
