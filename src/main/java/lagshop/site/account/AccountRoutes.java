package lagshop.site.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.site.export.ZipBuilder;
import lagshop.site.http.Access;
import lagshop.site.http.Cookies;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.Limit;
import lagshop.site.text.Json;
import lagshop.site.text.Texts;
import lagshop.site.user.User;

/** An account's own page: API tokens, a new password, its data, and its deletion. */
public final class AccountRoutes {
    public record View(Account account, List<CredentialStore.Token> tokens, String newToken, boolean hasCampus) {}

    private final Database database;
    private final AccountStore accounts;
    private final CredentialStore credentials;
    private final SignIns signIns;
    private final List<PersonalData> personalData;
    private final Predicate<User> hasCampus;

    public AccountRoutes(
            Database database,
            AccountStore accounts,
            CredentialStore credentials,
            SignIns signIns,
            List<PersonalData> personalData,
            Predicate<User> hasCampus) {
        this.hasCampus = hasCampus;
        this.database = database;
        this.accounts = accounts;
        this.credentials = credentials;
        this.signIns = signIns;
        this.personalData = personalData;
    }

    public void register(Routes routes) {
        routes.get("/account", Access.SIGNED_IN, request -> page(request, ""));
        routes.get("/account/data.zip", Access.SIGNED_IN, this::download);
        routes.post("/account/tokens", Access.SIGNED_IN, form(this::newToken));
        routes.post("/account/tokens/revoke", Access.SIGNED_IN, form(this::revoke));
        routes.post("/account/password", Access.SIGNED_IN, form(this::changePassword));
        routes.post("/account/delete", Access.SIGNED_IN, form(this::delete));
    }

    private Consumer<Request> form(Consumer<Request> action) {
        return Routes.form(action, request -> page(request, ""));
    }

    private void page(Request request, String newToken) {
        long id = request.user().id();
        request.reply()
                .page(
                        "account/settings",
                        new View(
                                accounts.get(id),
                                database.read(handle -> credentials.tokens(handle, id)),
                                newToken,
                                hasCampus.test(request.user())));
    }

    private void newToken(Request request) {
        String label = Texts.required("The token's label", request.field("label"), 60);
        page(
                request,
                database.write(handle -> credentials.issue(
                        handle, CredentialStore.Kind.TOKEN, request.user().id(), label)));
    }

    private void revoke(Request request) {
        String hash = request.field("token");
        database.change(handle -> credentials.revokeToken(handle, request.user().id(), hash));
        request.reply().notice("The token no longer works.").redirect("/account");
    }

    private void changePassword(Request request) {
        signIns.confirmPassword(request);
        signIns.setPassword(request.user(), request.field("newPassword"), handle -> {});
        signIns.startSession(request, request.user());
        request.reply()
                .notice("Your password is changed, and your other sign-ins have ended. API tokens still work.")
                .redirect("/account");
    }

    private void download(Request request) {
        request.countAgainst(Limit.EXPORT);
        Admission.forLargeWork();
        Account account = accounts.get(request.user().id());
        List<String> labels = database.read(handle -> credentials.tokens(handle, account.id())).stream()
                .map(CredentialStore.Token::label)
                .toList();
        ZipBuilder zip = new ZipBuilder();
        zip.add(
                "account.json",
                Json.write(new TreeMap<>(Map.of(
                                "name",
                                account.name(),
                                "role",
                                account.role().id(),
                                "createdAt",
                                account.createdAt().toString(),
                                "tokenLabels",
                                labels)))
                        .getBytes(UTF_8));
        personalData.forEach(feature -> feature.export(account.user(), zip));
        request.reply().download("lagshop-" + account.name() + ".zip", ZipBuilder.MEDIA_TYPE, zip.finish());
    }

    private void delete(Request request) {
        User user = request.user();
        if (!AccountNames.key(request.field("confirm")).equals(AccountNames.key(user.name()))) {
            throw new BadInputException("To delete the account, type its name: " + user.name());
        }
        signIns.confirmPassword(request);
        database.change(handle -> {
            personalData.forEach(feature -> feature.erase(handle, user));
            credentials.revokeAll(handle, user.id());
            accounts.erase(handle, user.id());
        });
        request.cookies().remove(Cookies.SESSION);
        request.reply().notice("Your account is deleted.").redirect("/");
    }
}
