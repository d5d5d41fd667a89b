package lagshop.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import lagshop.db.DatabaseUnavailableException;
import lagshop.model.BadInputException;
import lagshop.program.RunnerFault;
import picocli.CommandLine;

/** The exit statuses, and the sentence that goes with a failure. */
final class Exit {
    static final int DONE = 0;
    /** An infeasible schedule, or a certificate that does not hold. */
    static final int REJECTED = 1;

    static final int UNUSABLE = 2;
    /** A fault of Lagshop's own, which a script must not take for a verdict. */
    static final int FAULT = 3;

    private Exit() {}

    static int afterMisuse(CommandLine.ParameterException fault, Terminal terminal) {
        terminal.note(String.valueOf(fault.getMessage()));
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            terminal.note("Did you mean " + unmatched.getSuggestions().get(0) + "?");
        }
        terminal.note("See " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return UNUSABLE;
    }

    static int after(Throwable fault, Terminal terminal) {
        if (fault instanceof BadInputException
                || fault instanceof RunnerFault
                || fault instanceof DatabaseUnavailableException) {
            terminal.note(String.valueOf(fault.getMessage()));
        } else if (fault instanceof OutOfMemoryError) {
            terminal.note("Java ran out of memory. Give it more, as in: java -Xmx4g -jar lagshop.jar");
        } else if (fault instanceof IOException failure) {
            // A reader such as head closes the pipe once it has seen enough.
            if (!"Broken pipe".equals(failure.getMessage())) {
                terminal.note("Input or output failed: " + reason(failure));
            }
        } else {
            StackTraceElement[] trace = fault.getStackTrace();
            terminal.note("This is a fault in Lagshop; please report it: " + fault
                    + (trace.length == 0 ? "" : " in " + trace[0]));
            return FAULT;
        }
        return UNUSABLE;
    }

    /** Why a file could not be used, without its name. */
    static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "No such file or folder.";
        }
        if (failure instanceof AccessDeniedException) {
            return "Permission denied.";
        }
        if (failure instanceof InvalidPathException) {
            return "The system cannot spell this name. Use a UTF-8 locale, or - with a redirection.";
        }
        return (failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage()) + ".";
    }
}
