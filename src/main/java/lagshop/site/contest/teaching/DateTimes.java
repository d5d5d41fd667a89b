package lagshop.site.contest.teaching;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lagshop.model.BadInputException;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** DateTimes as a teacher types them, in the contest's time zone, and as scripts send them. */
public final class DateTimes {
    private static final DateTimeFormatter FIELD = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm", Locale.ROOT);
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2999;

    private DateTimes() {}

    /** The value of a datetime-local field. */
    public static String field(@Nullable Instant moment, ZoneId zone) {
        return moment == null ? "" : FIELD.format(moment.atZone(zone));
    }

    /**
     * A field that comes back as it was shown keeps its moment: the text has no seconds, and stands for two moments on the
     * night when the clocks go back. A newly typed time of that hour means the first of the two.
     */
    static Instant typed(String what, String text, ZoneId zone, @Nullable Instant shown, ZoneId shownZone) {
        if (shown != null && zone.equals(shownZone) && text.equals(field(shown, zone))) {
            return shown;
        }
        LocalDateTime local;
        try {
            local = LocalDateTime.parse(text.strip().replace(' ', 'T'));
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    what + " is \"" + Texts.shortened(text, 40)
                            + "\"; expected a date and time such as 2031-03-14T17:00.",
                    e);
        }
        requireYear(what, local.getYear());
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            throw new BadInputException(
                    what + ", " + text + ", does not exist in " + zone + ": the clocks go forward past it.");
        }
        return local.atZone(zone).toInstant().truncatedTo(ChronoUnit.MILLIS);
    }

    static Instant withOffset(String what, String text) {
        try {
            OffsetDateTime moment = OffsetDateTime.parse(text);
            requireYear(what, moment.getYear());
            return moment.toInstant().truncatedTo(ChronoUnit.MILLIS);
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    what + " is \"" + Texts.shortened(text, 40)
                            + "\"; expected ISO 8601 with an offset, such as 2031-03-14T17:00:00+01:00.",
                    e);
        }
    }

    private static void requireYear(String what, int year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new BadInputException(
                    what + " is in the year " + year + "; expected " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
    }

    static ZoneId zone(String name) {
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            throw new BadInputException("There is no time zone \"" + Texts.shortened(name, 40)
                    + "\". Give a name such as Europe/Berlin or UTC.");
        }
        return ZoneId.of(name);
    }

    /** The zones to choose from, with the current one among them. */
    public static List<String> zones(ZoneId current) {
        Stream<String> cities = ZoneId.getAvailableZoneIds().stream()
                .filter(name -> name.matches("(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"));
        return Stream.concat(Stream.of("UTC", current.getId()), cities.sorted())
                .distinct()
                .toList();
    }
}
