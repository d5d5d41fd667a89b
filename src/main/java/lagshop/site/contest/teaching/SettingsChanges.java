package lagshop.site.contest.teaching;

import java.util.ArrayList;
import java.util.List;
import lagshop.model.Times;
import lagshop.site.contest.ContestSettings;
import lagshop.site.contest.scale.LatePolicy;
import lagshop.site.contest.scale.Scale;

/** Says in words, for the teacher and the audit log, what a contest's settings mean for its grades. */
final class SettingsChanges {
    private SettingsChanges() {}

    /** Such as "Changed the settings: the close is 4 Apr 2031, 17:00 (UTC)". */
    static String between(ContestSettings before, ContestSettings after) {
        List<String> changed = new ArrayList<>(grading(after));
        changed.removeAll(grading(before));
        return "Changed the settings" + (changed.isEmpty() ? "" : ": " + String.join("; ", changed));
    }

    static List<String> grading(ContestSettings settings) {
        LatePolicy.Penalty penalty = settings.late().penalty();
        return List.of(
                "the close is " + settings.shown(settings.closesAt()),
                settings.scale() instanceof Scale.Progress progress
                        ? "the scale is progress, with the pass mark " + Times.text(progress.pass()) + " for "
                                + progress.baseline().title()
                        : "the scale is ratio",
                "there is " + settings.late().description()
                        + (penalty == null ? "" : " until " + settings.shown(penalty.until())));
    }
}
