package lagshop.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.context.Words;
import lagshop.model.JobNames;

/**
 * Guesses the code page of text that is not UTF-8, by which one gives words that look like a language. Only names depend
 * on it, and a note shows one so that a wrong guess is seen.
 */
final class CodePages {
    private static final int SAMPLE = 1 << 14;
    private static final Pattern FOREIGN_WORD =
            Pattern.compile("(?<![a-zA-Z])[a-zA-Z]*+[^\\x00-\\x7F][a-zA-Z[^\\x00-\\x7F]]*+");

    /** Every word of the text matches the pattern, and the narrower charset, where there is one, allows every byte. */
    private record Page(String charset, String narrower, Pattern word) {
        Page(String charset, String narrower, String word) {
            this(charset, narrower, Pattern.compile(word));
        }
    }

    private static final String LATIN = "(?=.*[a-zA-Z]|.$)(?!.*[^a-zA-Z]{4})";
    private static final String SIGNS = "°µ€§«»–—‘’“”„…×·\u00A0";
    private static final List<Page> PAGES = List.of(
            new Page("windows-1252", "", LATIN + "(?!.*[øìù]\\p{Ll}*[šžíý])[a-zA-ZÀ-ÿŒœŠšŽžºª" + SIGNS + "]+[²³]?"),
            new Page("windows-1251", "", "[№" + SIGNS + "]*(?:[А-ЯЁІЇЄ]?[а-яёіїє]*|[А-ЯЁІЇЄ]+)[" + SIGNS + "]*"),
            new Page("x-windows-949", "EUC-KR", "[a-zA-Z가-힣]+"),
            new Page("GBK", "GB2312", "[a-zA-Z\\p{IsHan}\u3000-\u303F\uFF01-\uFF5E]+"),
            new Page("windows-31j", "", "[a-zA-Z\\p{IsHan}\u3000-\u30FF\uFF01-\uFF5E]+"),
            new Page("windows-1250", "", LATIN + "[\\p{IsLatin}" + SIGNS + "]+"));

    private CodePages() {}

    /** The fault is the first byte that is not UTF-8. */
    static Charset guess(byte[] bytes, int fault, ReadContext context) {
        if (isMostlyUtf8(bytes)) {
            throw Encodings.undecodable(bytes, fault, UTF_8);
        }
        Optional<Charset> byNames =
                Optional.ofNullable(context.expectedNames).flatMap(names -> spelling(names, bytes, fault));
        if (byNames.isPresent()) {
            context.note("The text is not UTF-8. It was read as "
                    + byNames.get().name() + ", which gives the instance's names.");
            return byNames.get();
        }
        List<Charset> fitting = PAGES.stream()
                .filter(page -> fits(page, bytes, fault))
                .map(page -> Charset.forName(page.charset()))
                .toList();
        Charset charset = fitting.isEmpty() ? Charset.forName("windows-1252") : fitting.get(0);
        Function<Charset, String> example =
                page -> Words.quoted(words(bytes, fault, page).findFirst().orElse(""));
        List<String> others = fitting.stream()
                .filter(page -> !example.apply(page).equals(example.apply(charset)))
                .map(page -> page.name() + " gives " + example.apply(page))
                .toList();
        context.note("The text is not UTF-8. It was read as " + charset.name() + ", which gives "
                + example.apply(charset) + ". If that is wrong, set the option encoding"
                + (others.isEmpty() ? "." : ": " + Words.all(others) + "."));
        return charset;
    }

    /** The Windows code page under which the first few words are found in the jobs' names. */
    private static Optional<Charset> spelling(JobNames names, byte[] bytes, int fault) {
        String all = IntStream.range(0, names.size()).mapToObj(names::get).collect(Collectors.joining("\n"));
        return Stream.concat(
                        PAGES.stream().map(Page::charset),
                        IntStream.of(1253, 1254, 1255, 1256, 1257, 1258, 874, 950)
                                .mapToObj(page -> "windows-" + page))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(page ->
                        words(bytes, fault, page).limit(8).allMatch(word -> word.length() < 100 && all.contains(word)))
                .findFirst();
    }

    /** A UTF-8 file with a few stray bytes, which any code page would garble. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, ReadSettings.MEGABYTE), UTF_8);
        long faults = start.chars().filter(c -> c == '\uFFFD').count();
        long sound = start.chars().filter(c -> c >= 0x80).count() - faults;
        return sound > 2 * faults
                || (sound > 0 && sound >= faults && start.chars().allMatch(c -> c < 0x180 || c == '\uFFFD'));
    }

    private static boolean fits(Page page, byte[] bytes, int fault) {
        String strictest = page.narrower().isEmpty() ? page.charset() : page.narrower();
        return Charset.isSupported(page.charset())
                && words(bytes, fault, Charset.forName(page.charset()))
                        .allMatch(word ->
                                word.length() > 100 || page.word().matcher(word).matches())
                && Encodings.firstFault(bytes, 0, Charset.forName(strictest)) < 0;
    }

    /** The words beyond ASCII, from the fault's line on. The sample ends on a whole character. */
    private static Stream<String> words(byte[] bytes, int fault, Charset charset) {
        int from = fault;
        while (from > 0 && fault - from < SAMPLE && !isBreak(bytes[from - 1])) {
            from--;
        }
        int to = Math.min(bytes.length, fault + SAMPLE);
        while (to < bytes.length && to > fault + 1 && !isBreak(bytes[to])) {
            to--;
        }
        return FOREIGN_WORD
                .matcher(new String(bytes, from, to - from, charset))
                .results()
                .map(match -> match.group());
    }

    /** No code page uses a byte below '0' within a character. */
    private static boolean isBreak(byte b) {
        return b >= 0 && b < '0';
    }
}
