package lagshop.site.contest.teaching;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import lagshop.model.BadInputException;
import lagshop.site.contest.ContestSettings;
import lagshop.site.contest.ContestSettings.MethodRule;
import lagshop.site.contest.scale.LatePolicy;
import lagshop.site.contest.scale.Scale;
import lagshop.site.http.JsonBody;
import lagshop.site.http.Request;
import lagshop.site.text.Texts;

/** Reads a contest's settings from its form or from JSON. */
final class SettingsInput {
    private static final ZoneId UTC = ZoneId.of("UTC");

    private SettingsInput() {}

    /** What the form for a new contest starts with: open from today for two weeks. */
    static ContestSettings suggestion(Instant now) {
        Instant today = now.truncatedTo(ChronoUnit.DAYS);
        return new ContestSettings(
                "Assignment 1",
                "",
                UTC,
                today,
                today.plus(Duration.ofDays(14).plusHours(17)),
                null,
                true,
                false,
                false,
                false,
                MethodRule.OPTIONAL,
                Scale.Progress.DEFAULT,
                LatePolicy.STRICT,
                false,
                true,
                false);
    }

    static ContestSettings fromForm(Request request, ContestSettings shown) {
        ZoneId zone = DateTimes.zone(request.field("zone"));
        String freeze = request.field("freezesAt");
        // A script that posts the form without the scale knows none of the fields from there on, and leaves them as
        // they are.
        boolean whole = !request.field("scale").isEmpty();
        return new ContestSettings(
                request.field("title"),
                request.field("description"),
                zone,
                DateTimes.typed("The opening", request.field("opensAt"), zone, shown.opensAt(), shown.zone()),
                DateTimes.typed("The close", request.field("closesAt"), zone, shown.closesAt(), shown.zone()),
                freeze.isBlank() ? null : DateTimes.typed("The freeze", freeze, zone, shown.freezesAt(), shown.zone()),
                isTicked(request, "joinable"),
                isTicked(request, "pseudonyms"),
                isTicked(request, "hideBaselines"),
                isTicked(request, "showAnswers"),
                rule(request.field("method")),
                whole ? GradingInput.scale(request) : shown.scale(),
                whole ? GradingInput.late(request, zone, shown) : shown.late(),
                whole ? isTicked(request, "hideStandings") : shown.hideStandings(),
                whole ? isTicked(request, "bestOrder") : shown.bestOrder(),
                whole ? isTicked(request, "hint") : shown.hint());
    }

    private static boolean isTicked(Request request, String name) {
        return !request.field(name).isEmpty();
    }

    static ContestSettings fromJson(JsonBody body) {
        return new ContestSettings(
                body.text("title"),
                body.text("description", ""),
                DateTimes.zone(body.text("timeZone", UTC.getId())),
                DateTimes.withOffset("opensAt", body.text("opensAt")),
                DateTimes.withOffset("closesAt", body.text("closesAt")),
                body.has("freezesAt") ? DateTimes.withOffset("freezesAt", body.text("freezesAt")) : null,
                true,
                body.flag("pseudonyms"),
                body.flag("hideBaselines"),
                body.flag("showAnswers"),
                rule(body.text("method", "optional")),
                GradingInput.scale(body),
                GradingInput.late(body),
                body.flag("hideStandings"),
                !body.has("bestOrder") || body.flag("bestOrder"),
                body.flag("hint"));
    }

    private static MethodRule rule(String name) {
        return Arrays.stream(MethodRule.values())
                .filter(rule -> rule.name().equalsIgnoreCase(name.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The method rule is \"" + Texts.shortened(name, 40)
                        + "\"; expected optional, note-or-source or source."));
    }
}
