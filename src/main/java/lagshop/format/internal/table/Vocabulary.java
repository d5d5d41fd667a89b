package lagshop.format.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The usual English names of columns, in their {@linkplain Heading#compact compact} spelling. */
public final class Vocabulary {
    private static final String LAG =
            "(?:time)?(?:delay|lag|l|wait|waiting|transport|transportation|transfer|travel)s?(?:times?)?j?";
    private static final String MOST = "(?:max|maximum|maximal|greatest|longest|upper)";
    private static final String LEAST = "(?:min|minimum|minimal|least|lower)?";

    private static final String TIME = "(?:processing|process|proc)?(?:times?|durations?)|processing|proc|dur";
    private static final String START = "(?:start|starting|begin)s?(?:times?)?";
    private static final String END = "(?:end|finish|completion|stop)s?(?:times?)?";
    private static final String ORDER = "(?:job)?(?:order|sequence|permutation)s?|seq|perm";

    private record Entry(Heading.Kind kind, Pattern pattern) {
        Entry(Heading.Kind kind, String pattern) {
            this(kind, Pattern.compile(pattern));
        }
    }

    private static final List<Entry> WITHOUT_MACHINE = List.of(
            new Entry(
                    Heading.Kind.JOB,
                    "(?:job|task|item|part|product)s?(?:id|name|no|nr|number|j)?s?|names?|ids?|no|nr|j"),
            new Entry(Heading.Kind.MAX_LAG, MOST + LAG + "|" + LAG + MOST),
            new Entry(Heading.Kind.DELAY, LEAST + LAG + LEAST),
            new Entry(Heading.Kind.MACHINE, "(?:machine|resource|stage)(?:id|name|no|nr|number)?|mach|m"),
            new Entry(Heading.Kind.START, START),
            new Entry(Heading.Kind.END, END),
            new Entry(Heading.Kind.ORDER, ORDER));

    /** What is left of a name once its machine is taken out. A machine alone stands for its times. */
    private static final List<Entry> WITH_MACHINE = List.of(
            new Entry(Heading.Kind.TIME, "(?:" + TIME + "|pt|pj|p|t)?"),
            new Entry(Heading.Kind.START, "(?:" + START + "|sj|st|s|in|timein|intime)"),
            new Entry(Heading.Kind.END, "(?:" + END + "|[cef]j?|out|timeout|outtime)"),
            new Entry(Heading.Kind.ORDER, ORDER + "|pi|π|sigma|σ"));

    private static final String ON = "(?:(?<=..)(?:on|at|of|for))?";
    private static final String MACHINE =
            "(?:machine|mach|stage|(?:work)?station|workcent(?:er|re)|processor|operation)";
    /** The ways to name a machine. A bare letter counts only where it cannot be part of another word. */
    private static final List<Pattern> WHICH = Stream.of(
                    ON + "(?:" + MACHINE + "|mc|m|op)(\\d{1,3})",
                    "(?<=\\p{L})(\\d{1,3})j?",
                    ON + MACHINE + "(one|two|ii?|[a-h])",
                    ON + "(first|second)(?:" + MACHINE + "|(?<=^first|^second)(?=.)|(?<=.......)$)",
                    "(?:^m?|(?<=^[pt])|(?<=time|start|end|order|duration))([ab])(?:j?$|(?=time|start))")
            .map(Pattern::compile)
            .toList();

    private static final Pattern JOB_LIKE =
            Pattern.compile("\\p{L}{1,2}|(?:P|[tTsScCeEfF])[-_ ]?\\d+|(?i:op|operation|order(?= )) ?\\d+");

    private static final Pattern POSITION = Pattern.compile(
            "(?:job|seq|sequence)?(?:pos|position|rank|place|slot|step)s?(?:no|nr|insequence)?|(?:seq|sequence|order)(?:no|nr|number)");
    private static final Pattern ROW_INDEX = Pattern.compile("|index|idx|row|no|nr|sno|id|unnamed0");
    private static final Pattern OTHER_QUANTITY = Pattern.compile(
            "(?i)(?<!\\p{L})(?:pos|position|rank|index|indices|time|start|end|finish|completion|idle|slack|wait|waiting|delay|lag|duration|load|due|deadline|release|setup|weight|cost|price|profit|quantity|qty|priority|priorities|succ|successor|pred|predecessor|next|critical)s?(?!\\p{L})");

    private Vocabulary() {}

    /** Whether the label is that of places in an order. */
    public static boolean isPosition(String label) {
        return POSITION.matcher(Heading.compact(label)).matches();
    }

    /** Whether the label is one that programs and people give to the rows' own numbers. */
    public static boolean isRowIndex(String label) {
        return ROW_INDEX.matcher(Heading.compact(label)).matches();
    }

    /** Whether a word of the label names a quantity, so that its numbers are not jobs, nor a delay by their place alone. */
    public static boolean namesQuantity(String label) {
        return OTHER_QUANTITY
                .matcher(label.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                .find();
    }

    static Optional<Heading> heading(String compact, String spelling) {
        boolean weak = JOB_LIKE.matcher(spelling).matches();
        Optional<Heading> plain = kind(WITHOUT_MACHINE, compact).map(kind -> new Heading(kind, -1, weak));
        for (int way = 0; plain.isEmpty() && way < WHICH.size(); way++) {
            Matcher machine = WHICH.get(way).matcher(compact);
            if (machine.find()) {
                String rest = compact.substring(0, machine.start()) + compact.substring(machine.end());
                plain = kind(WITH_MACHINE, rest).map(kind -> new Heading(kind, number(machine.group(1)), weak));
            }
        }
        return plain;
    }

    private static Optional<Heading.Kind> kind(List<Entry> entries, String name) {
        return entries.stream()
                .filter(entry -> entry.pattern().matcher(name).matches())
                .map(Entry::kind)
                .findFirst();
    }

    private static int number(String word) {
        return switch (word) {
            case "one", "i", "first" -> 1;
            case "two", "ii", "second" -> 2;
            default -> Character.isDigit(word.charAt(0)) ? Integer.parseInt(word) : word.charAt(0) - 'a' + 1;
        };
    }
}
