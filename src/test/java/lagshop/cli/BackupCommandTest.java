package lagshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lagshop.db.Database;
import lagshop.db.DatabaseLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupCommandTest {

    @TempDir
    Path folder;

    @Test
    void aBackupReplacesAnOlderOneButNoOtherFile() throws IOException {
        Path data = folder.resolve("data");
        Path backup = folder.resolve("site.jsonl.gz");
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        Run.of("backup", backup, "--data", data).assertRefused("There is no Lagshop database");
        assertThat(data).doesNotExist();
        Database.open(DatabaseLocation.in(data)).close();

        assertThat(Run.of("backup", backup, "--data", data).status()).isZero();
        assertThat(Run.of("backup", backup, "--data", data).status()).isZero();

        Run.of("backup", notes, "--data", data).assertRefused("exists and is no backup");
        Run.of("backup", folder.resolve("no/such/file"), "--data", data).assertRefused("No such file or folder");
        Run.of("restore", notes, "--data", data).assertRefused("not a whole Lagshop backup");
        Run.of("restore", backup, "--data", data).assertRefused("--replace");
        assertThat(Run.of("restore", backup, "--data", data, "--replace").err()).contains("before-restore", "Restored");
        assertThat(notes).hasContent("mine");
    }
}
