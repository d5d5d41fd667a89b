package lagshop.db;

import java.util.Optional;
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
}
