package lagshop.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lagshop.format.internal.file.FileKind;
import lagshop.format.internal.xlsx.Zip;

/** A ZIP file of other files. */
public final class Archive {
    private static final Set<String> EXTRAS = Set.of("__macosx", "thumbs.db", "desktop.ini", "icon\r");

    /** One file. Its path has forward slashes and is the sender's text: never open a file by it. */
    @SuppressWarnings("ArrayRecordComponent") // Entries are handed on, never compared.
    public record Entry(String path, byte[] bytes) {}

    private Archive() {}

    /** Whether this is a ZIP, and no spreadsheet or other document that is packed as one. */
    public static boolean isArchive(byte[] bytes) {
        return FileKind.of(bytes) == FileKind.ZIP;
    }

    /**
     * The files in the order stored, without folders, hidden files and the extras that macOS and Windows add.
     *
     * @throws BadInputException if the ZIP is damaged or has a password, or unpacks past the limit
     */
    public static List<Entry> entries(byte[] bytes) {
        return Refusals.translated(() -> Zip.unpack(bytes, Archive::isWanted)).stream()
                .map(entry -> new Entry(entry.path(), entry.bytes()))
                .toList();
    }

    private static boolean isWanted(String path) {
        return Arrays.stream(path.toLowerCase(Locale.ROOT).split("/", -1))
                .noneMatch(part -> EXTRAS.contains(part) || part.startsWith("~$") || isHidden(part));
    }

    private static boolean isHidden(String part) {
        return part.startsWith(".") && !part.equals(".") && !part.equals("..");
    }
}
