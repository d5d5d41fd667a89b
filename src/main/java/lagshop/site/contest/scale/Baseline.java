package lagshop.site.contest.scale;

import java.util.Arrays;
import java.util.Locale;
import lagshop.model.BadInputException;
import lagshop.site.text.Texts;

/** What counts as no work, and so earns the pass mark. */
public enum Baseline {
    LISTED("the jobs as listed"),
    RULES("the best built-in rule"),
    RESORTED("the best rule after re-sorting");

    private final String title;

    Baseline(String title) {
        this.title = title;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public static Baseline named(String id) {
        return Arrays.stream(values())
                .filter(baseline -> baseline.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The baseline is \"" + Texts.shortened(id, 40) + "\"; expected listed, rules or resorted."));
    }
}
