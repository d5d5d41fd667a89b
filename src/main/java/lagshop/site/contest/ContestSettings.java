package lagshop.site.contest;

import java.time.Instant;
import java.time.ZoneId;
import java.util.function.UnaryOperator;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * What a teacher sets in a contest's form.
 *
 * @param description in Markdown
 * @param zone the zone in which the teacher types times
 * @param freezesAt from when students see no change in the standings, until the contest has closed for everyone
 * @param hideBaselines whether the constructive algorithms' schedules are secret too
 * @param showAnswers whether secret schedules come out once the contest has closed for everyone. That is the teacher's
 *     decision, as an extension granted afterwards would reward copying them
 */
public record ContestSettings(
        String title,
        String description,
        ZoneId zone,
        Instant opensAt,
        Instant closesAt,
        @Nullable Instant freezesAt,
        boolean joinable,
        boolean pseudonyms,
        boolean hideBaselines,
        boolean showAnswers,
        MethodRule methodRule) {
    private static final int MAX_DESCRIPTION = 20_000;

    /** What must come with a schedule. */
    public enum MethodRule {
        OPTIONAL,
        NOTE_OR_SOURCE,
        SOURCE
    }

    public ContestSettings {
        title = Texts.required("The title", title, 100);
        description = description.replace("\r\n", "\n").strip();
        if (description.length() > MAX_DESCRIPTION) {
            throw new BadInputException("The description has " + Counts.count(description.length(), "character")
                    + ", past the limit of " + Counts.grouped(MAX_DESCRIPTION) + ".");
        }
        if (!opensAt.isBefore(closesAt)) {
            throw new BadInputException("The contest must close after it opens.");
        }
        if (freezesAt != null && (freezesAt.isBefore(opensAt) || !freezesAt.isBefore(closesAt))) {
            throw new BadInputException("The freeze must begin between the opening and the close.");
        }
    }

    /** The close, or the end of an extension past it. */
    public Instant deadline(@Nullable Instant extension) {
        return extension != null && extension.isAfter(closesAt) ? extension : closesAt;
    }

    /** The same contest some weeks on, at the same time of day in its zone. */
    public ContestSettings weeksLater(long weeks, String newTitle) {
        UnaryOperator<Instant> shift =
                moment -> moment.atZone(zone).plusWeeks(weeks).toInstant();
        return new ContestSettings(
                newTitle,
                description,
                zone,
                shift.apply(opensAt),
                shift.apply(closesAt),
                freezesAt == null ? null : shift.apply(freezesAt),
                joinable,
                pseudonyms,
                hideBaselines,
                false,
                methodRule);
    }
}
