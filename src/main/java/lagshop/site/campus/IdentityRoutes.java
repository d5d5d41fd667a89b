package lagshop.site.campus;

import java.util.List;
import java.util.function.Function;
import lagshop.db.Database;
import lagshop.site.account.Account;
import lagshop.site.account.AccountStore;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.user.User;

/** The campus identities of one's own account. */
public final class IdentityRoutes {
    /**
     * What the page shows.
     *
     * @param linkable the name of the sign-on provider, if there is one that the account is not linked to; else empty
     */
    public record View(Account account, List<IdentityStore.Identity> identities, String linkable) {}

    private final Database database;
    private final AccountStore accounts;
    private final Function<User, String> linkable;

    public IdentityRoutes(Database database, AccountStore accounts, Function<User, String> linkable) {
        this.database = database;
        this.accounts = accounts;
        this.linkable = linkable;
    }

    public void register(Routes routes) {
        routes.get("/account/campus", Access.SIGNED_IN, this::page);
        routes.post("/account/campus/unlink", Access.SIGNED_IN, Routes.form(this::unlink, this::page));
    }

    private View view(User user) {
        return new View(
                accounts.get(user.id()),
                database.read(handle -> IdentityStore.of(handle, user.id())),
                linkable.apply(user));
    }

    public boolean hasAnythingFor(User user) {
        View view = view(user);
        return !view.identities().isEmpty() || !view.linkable().isEmpty();
    }

    public void page(Request request) {
        request.reply().page("campus/identities", view(request.user()));
    }

    private void unlink(Request request) {
        Account account = accounts.get(request.user().id());
        String key = request.field("identity");
        database.change(handle -> {
            List<IdentityStore.Identity> all = IdentityStore.of(handle, account.id());
            IdentityStore.Identity identity = all.stream()
                    .filter(one -> one.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> Refusal.conflict("Your account has no such link."));
            if (all.size() == 1 && !account.hasPassword()) {
                throw Refusal.conflict("That is your only way in. Give your account a password first.");
            }
            IdentityStore.delete(handle, account.id(), identity);
        });
        request.reply().notice("That no longer signs in to this account.").redirect("/account/campus");
    }
}
