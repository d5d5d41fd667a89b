package lagshop.site.contest.roster;

import lagshop.site.contest.PersonIds;

/**
 * Somebody on a class list, wherever the list comes from.
 *
 * @param name empty if the list gives none; then there is an id
 * @param remark what was wrong with their row but did not cost them their place; usually empty
 */
public record ListedPerson(String name, PersonIds ids, String remark) {
    static final int MAX_NAME_LENGTH = 300;

    public String shownName() {
        return name.isEmpty() ? ids.first() : name;
    }

    Skipped skipped(String reason) {
        return new Skipped((name + ", " + String.join(", ", ids.values().values())).replaceAll("^, |, $", ""), reason);
    }
}
