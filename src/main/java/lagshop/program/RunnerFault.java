package lagshop.program;

/** A failure of the machine or the sandbox, for which no program is to blame. Its message is one plain sentence. */
public final class RunnerFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunnerFault(String sentence) {
        super(sentence);
    }

    public RunnerFault(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
