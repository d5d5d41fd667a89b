package lagshop.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.site.account.Account;
import lagshop.site.account.AccountStore;
import lagshop.site.account.CredentialStore;
import lagshop.site.contest.programs.RunnerStore;
import lagshop.site.error.Refusal;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code account}: what an operator does to accounts without the site. */
@Command(
        name = "account",
        description = "Make an account or a runner's token, or reset a password. With H2, stop the site first.")
final class AccountCommand {
    @ParentCommand
    private Main main;

    @Command(name = "add", description = "Make an account. The last line of output is its API token.")
    int add(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = "--role",
                            paramLabel = "ROLE",
                            defaultValue = "student",
                            description = "student (the default), teacher or admin.")
                    String roleName,
            @Mixin DataOptions data)
            throws IOException {
        Role role = Role.named(roleName);
        return change(data, (handle, accounts, credentials) -> {
            User user = accounts.create(handle, name, role, null);
            return List.of(
                    "Made the " + role.id() + " account " + user.name() + ".",
                    linkLine(credentials.link(handle, user.id())),
                    "Its API token:",
                    credentials.issue(handle, CredentialStore.Kind.TOKEN, user.id(), "made on the command line"));
        });
    }

    @Command(
            name = "reset",
            description =
                    "End an account's password, sign-ins and tokens, and print a one-time link that sets a new password.")
    int reset(@Parameters(paramLabel = "NAME") String name, @Mixin DataOptions data) throws IOException {
        return change(data, (handle, accounts, credentials) -> {
            Account account = accounts.named(handle, name)
                    .orElseThrow(() -> new BadInputException(
                            "There is no account named " + name + " in " + data.location() + "."));
            return List.of(linkLine(credentials.lockOutAndLink(handle, accounts, account.id())));
        });
    }

    @Command(
            name = "runner",
            description = "Make a token for a runner, which is the last line of output. It opens no account.")
    int runner(@Parameters(paramLabel = "NAME") String name, @Mixin DataOptions data) throws IOException {
        return change(
                data,
                (handle, accounts, credentials) ->
                        List.of("The runner's token:", RunnerStore.issueToken(handle, name, Instant.now())));
    }

    private static String linkLine(String path) {
        return "To choose a password, open this one-time link on the site: "
                + requireNonNullElse(System.getenv("LAGSHOP_BASE_URL"), "") + path;
    }

    private interface Change {
        List<String> apply(Handle handle, AccountStore accounts, CredentialStore credentials);
    }

    private int change(DataOptions data, Change change) throws IOException {
        Clock clock = Clock.systemUTC();
        try (Database database = Database.open(data.location())) {
            for (String line : database.write(handle ->
                    change.apply(handle, new AccountStore(database, clock), new CredentialStore(database, clock)))) {
                main.terminal().print(line);
            }
        } catch (Refusal refusal) {
            throw new BadInputException(String.valueOf(refusal.getMessage()), refusal);
        }
        return Exit.DONE;
    }
}
