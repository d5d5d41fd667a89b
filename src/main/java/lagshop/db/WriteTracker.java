package lagshop.db;

/** Remembers whether this thread may have stored something, so that "nothing was stored" is said only when true. */
public final class WriteTracker {

    private static final ThreadLocal<Boolean> WROTE = ThreadLocal.withInitial(() -> false);

    private WriteTracker() {}

    /** At the start of a request. */
    public static void clear() {
        WROTE.set(false);
    }

    static void mark() {
        WROTE.set(true);
    }

    /** False if no write of this thread since {@link #clear} was committed, or ended with an unknown outcome. */
    public static boolean mayHaveStored() {
        return WROTE.get();
    }
}
