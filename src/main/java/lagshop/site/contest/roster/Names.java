package lagshop.site.contest.roster;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.site.account.AccountNames;

/** Compares people's names, which are never proof of who somebody is. */
final class Names {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[ ,]+");

    private Names() {}

    /** The same for "Last, First" and "First Last", in any letter case. */
    static String key(String name) {
        return words(name).sorted().collect(joining(" "));
    }

    /** As a name mostly does before and after a marriage or a correction. True if either is missing. */
    static boolean shareAWord(String one, String other) {
        return one.isEmpty()
                || other.isEmpty()
                || !Collections.disjoint(words(one).toList(), words(other).toList());
    }

    private static Stream<String> words(String name) {
        return BETWEEN_WORDS.splitAsStream(AccountNames.key(name)).filter(word -> !word.isEmpty());
    }
}
