package lagshop.site.contest;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.UnaryOperator;
import lagshop.model.BadInputException;
import lagshop.site.contest.scale.LatePolicy;
import lagshop.site.contest.scale.Scale;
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
 * @param bestOrder whether the builder has its "Best order" buttons
 * @param hint whether it has its "Hint"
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
        MethodRule methodRule,
        Scale scale,
        LatePolicy late,
        boolean hideStandings,
        boolean bestOrder,
        boolean hint) {
    private static final int MAX_DESCRIPTION = 20_000;
    private static final DateTimeFormatter SHOWN =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm (VV)", Locale.ENGLISH);

    /** What must come with a schedule. */
    public enum MethodRule {
        OPTIONAL,
        NOTE_OR_SOURCE,
        SOURCE
    }

    public ContestSettings {
        title = Texts.required("The title", title, 100);
        description = Texts.paragraphs("The description", description, MAX_DESCRIPTION);
        if (!opensAt.isBefore(closesAt)) {
            throw new BadInputException("The contest must close after it opens.");
        }
        if (freezesAt != null && (freezesAt.isBefore(opensAt) || !freezesAt.isBefore(closesAt))) {
            throw new BadInputException("The freeze must begin between the opening and the close.");
        }
        if (late.penalty() != null && !late.penalty().until().isAfter(closesAt)) {
            throw new BadInputException("The last date for late work must lie after the close.");
        }
    }

    /** The close, or the end of an extension past it. */
    public Instant deadline(@Nullable Instant extension) {
        return extension != null && extension.isAfter(closesAt) ? extension : closesAt;
    }

    /** A moment in a sentence, in the contest's zone, such as "6 Apr 2031, 12:00 (Europe/Berlin)". */
    public String shown(Instant moment) {
        return SHOWN.format(moment.atZone(zone));
    }

    /** The same contest some weeks on, at the same time of day in its zone. */
    public ContestSettings weeksLater(long weeks, String newTitle) {
        UnaryOperator<Instant> shift =
                moment -> moment.atZone(zone).plusWeeks(weeks).toInstant();
        LatePolicy.Penalty penalty = late.penalty();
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
                methodRule,
                scale,
                new LatePolicy(
                        late.grace(),
                        penalty == null
                                ? null
                                : new LatePolicy.Penalty(
                                        penalty.points(), penalty.per(), shift.apply(penalty.until()))),
                hideStandings,
                bestOrder,
                hint);
    }
}
