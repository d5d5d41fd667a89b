package lagshop.site.account;

import java.text.Normalizer;
import java.util.Locale;
import lagshop.certificate.Certificate;
import lagshop.model.BadInputException;
import lagshop.site.error.Refusal;
import lagshop.site.text.Texts;
import lagshop.solve.Algorithm;

/** What an account may be called, in any script, and which names count as the same. */
public final class AccountNames {
    public static final int MAX_LENGTH = 40;

    private static final int MAX_LISTED_LENGTH = 100;
    /** The holder shown for a record whose account is hidden or deleted. */
    public static final String NAMELESS = "anonymous";

    private AccountNames() {}

    static String checked(String typed) {
        String name = Texts.required("The name", Normalizer.normalize(typed, Normalizer.Form.NFC), MAX_LENGTH);
        String key = key(name);
        if (key.isBlank()) {
            throw new BadInputException("The name has no visible character.");
        }
        if (isReserved(key)) {
            throw Refusal.conflict("The name " + name + " is kept for the site's own use. Choose another.");
        }
        return name;
    }

    /** A roster's name for its account, which is never refused. The roster keeps the whole of a very long one. */
    static String listed(String name) {
        String shown = Texts.shortened(Normalizer.normalize(name, Normalizer.Form.NFC), MAX_LISTED_LENGTH);
        return key(shown).isBlank() || isReserved(key(shown)) ? shown + " (student)" : shown;
    }

    private static boolean isReserved(String key) {
        return Algorithm.find(key).isPresent() || key.equals(Certificate.SEARCH) || key.equals(NAMELESS);
    }

    /** Letter case, width and invisible characters make no other name. */
    public static String key(String name) {
        String visible = Normalizer.normalize(name, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
        return Texts.oneLine(visible).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
