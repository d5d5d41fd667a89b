package lagshop.site.contest.teaching;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Supplier;
import lagshop.model.BadInputException;
import lagshop.model.Times;
import lagshop.site.contest.ContestSettings;
import lagshop.site.contest.scale.Baseline;
import lagshop.site.contest.scale.LatePolicy;
import lagshop.site.contest.scale.Scale;
import lagshop.site.http.JsonBody;
import lagshop.site.http.Request;
import lagshop.site.text.Texts;

/** Reads a contest's scale and its rules for late work, from its form or from JSON. */
final class GradingInput {
    private GradingInput() {}

    static Scale scale(Request form) {
        return scale(form.field("scale"), () -> form.field("pass"), () -> form.field("baseline"));
    }

    /** Without the field, a contest is on the ratio scale. */
    static Scale scale(JsonBody body) {
        if (!body.has("scale")) {
            return Scale.RATIO;
        }
        JsonBody scale = body.object("scale");
        Scale.Progress usual = Scale.Progress.DEFAULT;
        return scale(
                scale.text("kind"),
                () -> scale.has("pass") ? scale.number("pass") : Times.text(usual.pass()),
                () -> scale.text("baseline", usual.baseline().id()));
    }

    private static Scale scale(String kind, Supplier<String> pass, Supplier<String> baseline) {
        return switch (kind) {
            case "ratio" -> Scale.RATIO;
            case "progress" ->
                new Scale.Progress(Texts.decimal("The pass mark", pass.get(), 0, 100), Baseline.named(baseline.get()));
            default ->
                throw new BadInputException(
                        "The scale is \"" + Texts.shortened(kind, 40) + "\"; expected progress or ratio.");
        };
    }

    static LatePolicy late(Request form, ZoneId zone, ContestSettings shown) {
        Duration grace = form.field("graceMinutes").isBlank() ? Duration.ZERO : grace(form.field("graceMinutes"));
        String points = form.field("latePoints");
        String until = form.field("lateUntil");
        if (points.isBlank() != until.isBlank()) {
            throw new BadInputException(
                    "Late work needs both a penalty and a last date. Give both, or leave both empty for late work not to count.");
        }
        LatePolicy.Penalty before = shown.late().penalty();
        return new LatePolicy(
                grace,
                points.isBlank()
                        ? null
                        : penalty(
                                points,
                                form.field("latePer"),
                                DateTimes.typed(
                                        "The last date",
                                        until,
                                        zone,
                                        before == null ? null : before.until(),
                                        shown.zone())));
    }

    static LatePolicy late(JsonBody body) {
        Duration grace = body.has("graceMinutes") ? grace(body.number("graceMinutes")) : Duration.ZERO;
        if (!body.has("latePenalty")) {
            return new LatePolicy(grace, null);
        }
        JsonBody penalty = body.object("latePenalty");
        return new LatePolicy(
                grace,
                penalty(
                        penalty.number("points"),
                        penalty.text("per"),
                        DateTimes.withOffset("until", penalty.text("until"))));
    }

    private static Duration grace(String minutes) {
        return Duration.ofMinutes(
                Texts.number("The grace period in minutes", minutes, 0, LatePolicy.MAX_GRACE_MINUTES));
    }

    private static LatePolicy.Penalty penalty(String points, String per, Instant until) {
        return new LatePolicy.Penalty(
                Texts.decimal("The late penalty", points, 0, 100), LatePolicy.Period.named(per), until);
    }
}
