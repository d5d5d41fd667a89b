package lagshop.program;

import java.util.Locale;

/** What became of a program on one test. */
public enum Outcome {
    OK("Feasible"),
    INFEASIBLE("Not feasible"),
    UNREADABLE("No answer found"),
    COMPILE("Does not compile"),
    CRASHED("Crashed"),
    TIME("Out of time"),
    MEMORY("Out of memory"),
    OUTPUT("Too much output");

    private final String title;

    Outcome(String title) {
        this.title = title;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }
}
