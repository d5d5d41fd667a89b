package lagshop.site.contest.roster;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lagshop.site.contest.PersonIds;
import org.jspecify.annotations.Nullable;

/**
 * What an import does for one listed person.
 *
 * @param row their place in the list
 * @param known who they are; null for somebody new
 * @param namesake for somebody new, a student of the same name whom no row means, and who may be the same person
 */
public record Step(
        int row,
        ListedPerson listed,
        @Nullable KnownPerson known,
        @Nullable KnownPerson namesake) {

    public enum Action {
        /** With a new account. */
        ADD,
        /** With their account from another contest. */
        ENROL,
        /** They had been removed. */
        READMIT,
        UPDATE,
        LEAVE
    }

    public Action action() {
        if (known == null) {
            return Action.ADD;
        }
        if (!known.takesPart()) {
            return known.isHere() ? Action.READMIT : Action.ENROL;
        }
        return changes().isEmpty() && requireNonNull(known.here()).isListed() ? Action.LEAVE : Action.UPDATE;
    }

    public PersonIds ids() {
        return known == null ? listed.ids() : known.ids().updatedBy(listed.ids());
    }

    @Nullable
    String rosterName() {
        return known != null && listed.name().isEmpty() ? known.listed().rosterName() : listed.name();
    }

    /** Only an account that a roster made: being listed never puts one's own account into a teacher's hands. */
    boolean fromRoster() {
        return known == null || known.listed().member().fromRoster();
    }

    /** How a known person's name and ids change, in words. */
    public List<String> changes() {
        if (known == null) {
            return List.of();
        }
        List<String> changes = new ArrayList<>();
        if (!listed.name().isEmpty() && !listed.name().equals(known.name())) {
            changes.add(change("Name", known.name(), listed.name()));
        }
        PersonIds before = known.ids();
        ids().values().forEach((kind, value) -> {
            if (!value.equals(before.get(kind))) {
                changes.add(change(kind.label(), before.get(kind), value));
            }
        });
        return changes;
    }

    private static String change(String what, String before, String after) {
        return what + ": " + (before.isEmpty() ? "" : before + " → ") + after;
    }

    /** As when one export has only e-mails and the next only Canvas's ids. */
    public boolean namesakeIsLikely() {
        return namesake != null && namesake.listed().isListed() && !Matching.contradicts(listed, namesake);
    }
}
