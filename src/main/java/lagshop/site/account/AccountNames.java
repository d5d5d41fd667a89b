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

    static boolean isReserved(String key) {
        return Algorithm.find(key).isPresent() || key.equals(Certificate.SEARCH) || key.equals(NAMELESS);
    }

    /** Letter case, width and invisible characters make no other name. */
    static String key(String name) {
        String visible = Normalizer.normalize(name, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
        return Texts.oneLine(visible).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
