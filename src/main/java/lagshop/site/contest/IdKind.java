package lagshop.site.contest;

import java.util.Locale;

/** What a roster can say about a person besides the name. The first that someone has stands for them in the grades. */
public enum IdKind {
    /** A student number: Canvas's SIS user id, or Moodle's ID number. */
    IDENTIFIER("Identifier", true),
    LOGIN("Login", true),
    EMAIL("E-mail", true),
    CANVAS("Canvas ID", false),
    PARTICIPANT("Moodle participant", false),
    /** From LTI: the user's id in an LMS, after a mark of that LMS. */
    LMS("LMS id", false),
    SECTION("Section", false),
    /** The identifier that a teacher has corrected, by which a file that still has it is understood. */
    MISTAKEN("Identifier before its correction", false);

    private final String label;
    private final boolean signsIn;

    IdKind(String label, boolean signsIn) {
        this.label = label;
        this.signsIn = signsIn;
    }

    public String label() {
        return label;
    }

    public boolean signsIn() {
        return signsIn;
    }

    /** The name of its form field. */
    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether no two people have the same. */
    public boolean identifies() {
        return this != SECTION && this != MISTAKEN;
    }

    /** Equal for ids of one person. One file's login or e-mail is another's identifier, so those are compared across kinds. */
    public String key(String value) {
        return switch (this) {
            case IDENTIFIER, LOGIN, EMAIL, PARTICIPANT, MISTAKEN -> "campus " + value.toLowerCase(Locale.ROOT);
            case CANVAS, LMS, SECTION -> name() + " " + value;
        };
    }
}
