package lagshop.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lagshop.db.Restore;
import lagshop.model.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code restore}: makes a site's data what a backup holds. */
@Command(name = "restore", description = "Put a backup into a data folder or a database. Stop the site first.")
final class RestoreCommand implements Callable<Integer> {

    @ParentCommand
    private Main main;

    @Mixin
    private DataOptions data;

    @Parameters(
            paramLabel = "FILE",
            description = "A backup of this release or an earlier one, from either kind of database.")
    private Path file;

    @Option(
            names = "--replace",
            description = "Replace the data that is there. A copy of it stays in the data folder's backups.")
    private boolean replace;

    @Override
    public Integer call() {
        try {
            Restore.into(data.location(), file, replace)
                    .ifPresent(kept -> main.terminal().note("The data that was replaced is in " + kept));
        } catch (IOException failure) {
            throw new BadInputException("Cannot restore " + file + ": " + Exit.reason(failure), failure);
        }
        main.terminal().note("Restored " + file + " into " + data.location() + ".");
        return Exit.DONE;
    }
}
