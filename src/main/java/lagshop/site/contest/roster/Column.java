package lagshop.site.contest.roster;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import lagshop.model.BadInputException;
import lagshop.site.contest.IdKind;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** What a roster's column may hold, and the headings that say so: the most telling first, in the languages of Moodle's exports. */
public enum Column {
    NAME(
            "Name",
            null,
            "name fullname studentname displayname student names students vollständigername nomcomplet nombrecompleto nomecompleto volledigenaam naam 姓名 氏名 이름 фио"),
    GIVEN(
            "First name",
            null,
            "firstname firstnames givenname givennames forename first vorname prénom nombre nome voornaam imię имя 名"),
    FAMILY(
            "Last name",
            null,
            "lastname surname familyname last nachname nomdefamille nom apellidos apellido cognome sobrenome apelido achternaam nazwisko фамилия 姓"),
    IDENTIFIER(
            IdKind.IDENTIFIER,
            "sisuserid sisid studentid studentnumber studentno idnumber matriculationnumber idnummer matrikelnummer matrikelnr numérodidentification númerodeid númerodeidentificação codiceidentificativo matrícula matricola studentnummer 学号 学籍番号 학번 identifier id number"),
    LOGIN(
            IdKind.LOGIN,
            "sisloginid loginid username login netid anmeldename benutzername nomdutilisateur nombredeusuario gebruikersnaam"),
    EMAIL(
            IdKind.EMAIL,
            "emailaddress email mail emailadresse adressedecourriel courriel direccióndecorreo correo correoelectrónico endereçodeemail indirizzoemail emailadres"),
    CANVAS(IdKind.CANVAS, "canvasid canvasuserid"),
    PARTICIPANT(IdKind.PARTICIPANT, "participant"),
    SECTION(IdKind.SECTION, "section sections"),
    SUSPENDED("Suspended", null, "suspended gesperrt"),
    IGNORE("Ignore", null, "");

    private final String label;
    private final @Nullable IdKind kind;
    private final String headings;

    Column(IdKind kind, String headings) {
        this(kind.label(), kind, headings);
    }

    Column(String label, @Nullable IdKind kind, String headings) {
        this.label = label;
        this.kind = kind;
        this.headings = headings;
    }

    static Column named(String id) {
        return Arrays.stream(values())
                .filter(column -> column.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "A column cannot be used as \"" + Texts.shortened(id, 40) + "\". Choose from "
                                + Arrays.stream(values()).map(Column::id).collect(joining(", ")) + "."));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    Optional<IdKind> kind() {
        return Optional.ofNullable(kind);
    }

    boolean isName() {
        return this == NAME || this == GIVEN || this == FAMILY;
    }

    boolean identifies() {
        return kind != null && kind.identifies();
    }

    /** Where this stands among a row's {@linkplain #plain plain} headings, or -1. */
    int among(List<String> plainHeadings) {
        return Pattern.compile(" ")
                .splitAsStream(headings)
                .filter(heading -> !heading.isEmpty())
                .mapToInt(heading -> plainHeadings.indexOf(plain(heading)))
                .filter(place -> place >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Without letter case, accents, spaces and signs. */
    static String plain(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
