package lagshop.site.account;

import lagshop.site.export.ZipBuilder;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** A feature that keeps something about accounts, and so takes part in their download and their deletion. */
public interface PersonalData {
    void export(User user, ZipBuilder zip);

    /** Runs inside the write that deletes the account. */
    void erase(Handle handle, User user);
}
