package lagshop.db;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** Named values that the admin or a first start sets. */
public final class SettingStore {
    private SettingStore() {}

    public static Optional<String> get(Handle handle, String name) {
        return handle.select("SELECT content FROM setting WHERE name = ?", name)
                .mapTo(String.class)
                .findOne();
    }

    public static void put(Handle handle, String name, String content) {
        handle.execute("DELETE FROM setting WHERE name = ?", name);
        handle.execute("INSERT INTO setting (name, content) VALUES (?, ?)", name, content);
    }

    /**
     * Makes a change once in a site's life, whichever node starts first. It is prepared outside the write, and only if
     * it is still due.
     */
    public static <T> void once(Database database, String name, Supplier<T> prepare, BiConsumer<Handle, T> change) {
        if (database.read(handle -> get(handle, name)).isEmpty()) {
            T prepared = prepare.get();
            database.change(handle -> {
                if (get(handle, name).isEmpty()) {
                    change.accept(handle, prepared);
                    put(handle, name, "1");
                }
            });
        }
    }
}
