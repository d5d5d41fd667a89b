package lagshop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lagshop.db.Backups;
import lagshop.model.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code backup}: writes the whole site to one file. */
@Command(name = "backup", description = "Write all of a site's data to a file. The site may be running.")
final class BackupCommand implements Callable<Integer> {

    @ParentCommand
    private Main main;

    @Mixin
    private DataOptions data;

    @Parameters(
            paramLabel = "FILE",
            description = "The file to write, such as site.jsonl.gz. An older backup of that name is replaced.")
    private Path file;

    @Override
    public Integer call() {
        if (file.toString().equals(Terminal.STANDARD)) {
            throw new BadInputException("A backup is checked after it is written, so it needs a file's name, not -.");
        }
        try {
            if (Files.exists(file)
                    && !(Files.isRegularFile(file) && (Files.size(file) == 0 || Backups.isBackup(file)))) {
                throw new BadInputException(file + " exists and is no backup. Choose another name.");
            }
            Backups.save(data.location(), file);
        } catch (IOException failure) {
            throw new BadInputException("Cannot write " + file + ": " + Exit.reason(failure), failure);
        }
        main.terminal().note("Wrote " + file);
        return Exit.DONE;
    }
}
