package lagshop.program;

import java.nio.file.Path;
import java.util.List;

/** Runs a command in a folder, within limits. A command that does not exist ends with exit code 127. */
public interface Launcher {
    /** The command may read the folder. */
    Execution run(List<String> command, Path folder, String input, Limits limits) throws InterruptedException;

    /** The command may also write to the folder. */
    default Execution compile(List<String> command, Path folder) throws InterruptedException {
        return run(command, folder, "", Limits.COMPILER);
    }
}
