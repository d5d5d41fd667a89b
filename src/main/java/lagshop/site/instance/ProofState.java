package lagshop.site.instance;

import java.util.Locale;

/** What an instance's lower bound rests on. */
public enum ProofState {
    WITNESS("checked from its witness"),
    CHECKED("checked from its proof"),
    UNCHECKED("taken on the search's word"),
    TOO_LARGE("taken on the search's word, as its proof is too large to keep");

    /** The largest proof that the site keeps. */
    public static final int MAX_MEGABYTES = 4;

    private final String words;

    ProofState(String words) {
        this.words = words;
    }

    /** A row from before there were proofs has only its bound's kind to go by. */
    static ProofState stored(String boundKind, String column) {
        if (!boundKind.equals("exhaustive search")) {
            return WITNESS;
        }
        return column.equals(CHECKED.id()) ? CHECKED : column.equals(TOO_LARGE.id()) ? TOO_LARGE : UNCHECKED;
    }

    /** Its name in the API and in tables. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Completes "The bound is …". */
    public String words() {
        return words;
    }

    public boolean isChecked() {
        return this == WITNESS || this == CHECKED;
    }
}
