package lagshop.format;

import java.util.List;
import java.util.Locale;
import lagshop.model.Instance;

/** Reads the instances in a file. The forms are listed in docs/formats.md. */
public final class InstanceReader {
    private InstanceReader() {}

    /**
     * At least one instance. An instance's name comes from the content alone, and is empty if that gives none.
     *
     * @param fileName a hint at the format, for a clearer refusal; may be empty
     * @throws BadInputException with the cause; an {@link UnsureException} if a choice would settle it
     */
    public static Reading<List<Instance>> read(byte[] bytes, String fileName, ReadOptions options) {
        Context context = new Context(options);
        return context.reading(
                Source.read(bytes, context, InstanceTables::read, text -> read(text, fileName, context)));
    }

    static List<Instance> read(Text text, String fileName, Context context) {
        String start = text.head().stripLeading();
        boolean namedJson =
                fileName.toLowerCase(Locale.ROOT).endsWith(".json") && (start.startsWith("{") || start.startsWith("["));
        if (namedJson || Documents.isJson(text)) {
            return InstanceDocuments.read(JsonInput.read(text, context), context);
        } else if (Assignments.areIn(text, Heading.Kind.TIME)) {
            return InstanceDocuments.read(Assignments.read(text, context), context);
        }
        return InstanceTables.read(TextTable.read(text, Separators::ofTimes, context), "", context);
    }
}
