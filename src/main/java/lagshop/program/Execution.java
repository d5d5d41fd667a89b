package lagshop.program;

/** How one process ended, and what it printed. It holds no verdict. */
public record Execution(Ending ending, int exitCode, long cpuMillis, String output, String errors) {
    public enum Ending {
        EXITED,
        TIME,
        MEMORY,
        OUTPUT
    }

    public boolean succeeded() {
        return ending == Ending.EXITED && exitCode == 0;
    }

    /** All that a compiler said, and why it was stopped if it was. */
    public String compilerMessages() {
        return output
                + errors
                + switch (ending) {
                    case EXITED -> "";
                    case TIME -> "\nThe compiler was stopped after " + Limits.COMPILER.seconds() + " s.";
                    case MEMORY -> "\nThe compiler was stopped at " + Limits.COMPILER.memoryMegabytes() + " MB.";
                    case OUTPUT -> "\nThe compiler was stopped after 1 MB of messages.";
                };
    }
}
