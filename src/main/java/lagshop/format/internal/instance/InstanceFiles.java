package lagshop.format.internal.instance;

import java.util.List;
import java.util.Locale;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.file.FileInput;
import lagshop.format.internal.json.Assignments;
import lagshop.format.internal.json.Documents;
import lagshop.format.internal.json.JsonInput;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.text.Separators;
import lagshop.format.internal.text.Text;
import lagshop.format.internal.text.TextTable;
import lagshop.model.Instance;

/** Tells the form of an instance's file, and hands it to the reader of that form. */
public final class InstanceFiles {
    private InstanceFiles() {}

    public static List<Instance> read(byte[] bytes, String fileName, ReadContext context) {
        return FileInput.read(bytes, context, InstanceTables::read, text -> read(text, fileName, context));
    }

    public static List<Instance> read(Text text, String fileName, ReadContext context) {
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
