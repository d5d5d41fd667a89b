package lagshop.site.contest.roster;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Enrolment;
import lagshop.site.contest.MemberStore;
import lagshop.site.contest.PersonIds;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * An account that a class list may mean.
 *
 * @param here its row in this contest, if it has one
 * @param listed the row that says who it is: the one here, or else the latest in another of the teacher's contests
 */
public record KnownPerson(@Nullable Enrolment here, Enrolment listed) {

    /** Which of the teacher's other contests lend their accounts. */
    public enum Reuse {
        /** Those listed by a teacher of this contest. Anyone can name a co-teacher, and so plant accounts that they control. */
        OWN,
        /** Also those listed by whoever else teaches such a contest. */
        SHARED,
        NONE
    }

    /** This contest's people, and then the others, the latest first. */
    static List<KnownPerson> all(Handle handle, Contest contest, User teacher, Reuse reuse) {
        Map<Long, KnownPerson> people = new LinkedHashMap<>();
        MemberStore.enrolments(handle, contest.id())
                .forEach(row -> people.put(row.accountId(), new KnownPerson(row, row)));
        Set<Long> trusted = new HashSet<>(List.of(0L, teacher.id()));
        contest.teachers().forEach(colleague -> trusted.add(colleague.id()));
        List<Enrolment> elsewhere =
                reuse == Reuse.NONE ? List.of() : MemberStore.listedElsewhere(handle, teacher, contest.id());
        for (Enrolment row : elsewhere) {
            if (row.isStudent() && (reuse == Reuse.SHARED || trusted.contains(row.listedBy()))) {
                people.merge(
                        row.accountId(),
                        new KnownPerson(null, row),
                        (first, later) -> first.listed.isListed() ? first : new KnownPerson(first.here, row));
            }
        }
        return List.copyOf(people.values());
    }

    public long accountId() {
        return listed.accountId();
    }

    /** Empty for one who was listed without a name. */
    public String name() {
        return requireNonNullElse(listed.rosterName(), listed.member().name());
    }

    public PersonIds ids() {
        return listed.member().ids();
    }

    boolean isHere() {
        return here != null;
    }

    boolean takesPart() {
        return here != null && !here.removed();
    }
}
