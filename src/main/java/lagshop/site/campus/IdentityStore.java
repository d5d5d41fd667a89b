package lagshop.site.campus;

import java.util.List;
import java.util.Optional;
import lagshop.model.Digests;
import org.jdbi.v3.core.Handle;

/** The table that says which account a campus's person is. An account has at most one identity with each provider. */
public final class IdentityStore {
    public record Identity(String provider, String providerName, String subject, String trustedId) {
        /** Names it in a form. */
        public String key() {
            return Digests.hex(provider);
        }
    }

    private IdentityStore() {}

    public static Optional<Long> accountOf(Handle handle, CampusPerson person) {
        return handle.select(
                        "SELECT account_id FROM campus_identity WHERE provider = ? AND subject = ?",
                        person.provider(),
                        person.subject())
                .mapTo(long.class)
                .findOne();
    }

    public static List<Identity> of(Handle handle, long accountId) {
        return handle.select(
                        "SELECT provider, provider_name, subject, trusted_id FROM campus_identity WHERE account_id = ? ORDER BY provider",
                        accountId)
                .map((row, context) ->
                        new Identity(row.getString(1), row.getString(2), row.getString(3), row.getString(4)))
                .list();
    }

    public static boolean has(Handle handle, long accountId, String provider) {
        return of(handle, accountId).stream()
                .anyMatch(identity -> identity.provider().equals(provider));
    }

    /** The students' accounts with this person's trusted id from the other way in. Two LMSs may give one number to two people. */
    static List<Long> studentsWith(Handle handle, CampusPerson person) {
        return handle.select(
                        "SELECT DISTINCT a.id FROM campus_identity i JOIN account a ON a.id = i.account_id WHERE i.trusted_id = ? AND i.trusted_id <> '' AND a.role = 'student' AND (i.provider LIKE ?) <> ?",
                        person.trustedId(),
                        CampusPerson.LMS_PREFIX + "%",
                        person.provider().startsWith(CampusPerson.LMS_PREFIX))
                .mapTo(long.class)
                .list();
    }

    /** For a provider whose claim the admin no longer trusts. */
    public static void forgetTrustedIds(Handle handle, String provider) {
        handle.execute("UPDATE campus_identity SET trusted_id = '' WHERE provider = ?", provider);
    }

    static void put(Handle handle, CampusPerson person, long accountId) {
        handle.execute(
                "DELETE FROM campus_identity WHERE provider = ? AND subject = ?", person.provider(), person.subject());
        handle.execute(
                "INSERT INTO campus_identity (provider, subject, account_id, provider_name, trusted_id) VALUES (?, ?, ?, ?, ?)",
                person.provider(),
                person.subject(),
                accountId,
                person.providerName(),
                person.trustedId());
    }

    static void delete(Handle handle, long accountId, Identity identity) {
        handle.execute(
                "DELETE FROM campus_identity WHERE account_id = ? AND provider = ?", accountId, identity.provider());
    }
}
