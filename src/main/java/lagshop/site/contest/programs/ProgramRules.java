package lagshop.site.contest.programs;

import lagshop.program.Limits;
import lagshop.site.text.Texts;

/**
 * What a teacher sets for programs.
 *
 * @param cpuMillis the time limit on each test
 * @param perDay how many programs a student may hand in on one day of the contest's zone
 */
public record ProgramRules(long cpuMillis, int perDay) {
    public static final ProgramRules DEFAULT = new ProgramRules(2000, 20);
    public static final int MAX_SECONDS = 60;
    public static final int MAX_PER_DAY = 1000;

    /** From what was typed or sent. */
    public static ProgramRules of(String seconds, String perDay) {
        return new ProgramRules(Limits.millis("The time limit", Texts.shortened(seconds, 40), MAX_SECONDS), (int)
                Texts.number("The number of hand-ins per day", perDay, 1, MAX_PER_DAY));
    }

    public Limits limits() {
        return Limits.ofTest(cpuMillis);
    }
}
