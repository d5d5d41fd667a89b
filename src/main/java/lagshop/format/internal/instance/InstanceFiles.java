package lagshop.format.internal.instance;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.file.FileInput;
import lagshop.format.internal.json.Assignments;
import lagshop.format.internal.json.Documents;
import lagshop.format.internal.json.Node;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.text.Latex;
import lagshop.format.internal.text.Separators;
import lagshop.format.internal.text.Text;
import lagshop.format.internal.text.TextTable;
import lagshop.format.internal.text.UnreadFormats;
import lagshop.model.Instance;

/** Tells the form of an instance's file, and hands it to the reader of that form. */
public final class InstanceFiles {
    private InstanceFiles() {}

    public static List<Instance> read(byte[] bytes, String fileName, ReadContext context) {
        return FileInput.read(bytes, context, InstanceTables::read, text -> read(text, fileName, context));
    }

    public static List<Instance> read(Text file, String fileName, ReadContext context) {
        UnreadFormats.refuse(file);
        Text text = Latex.asMarkdown(file);
        String start = text.head().stripLeading();
        boolean namedJson =
                fileName.toLowerCase(Locale.ROOT).endsWith(".json") && (start.startsWith("{") || start.startsWith("["));
        Optional<Node> document = Documents.read(text, namedJson || Documents.isJson(text), context)
                .or(() -> Assignments.areIn(text, Heading.Kind.TIME) || Assignments.holdMatrix(text)
                        ? Optional.of(Assignments.read(text, false, context))
                        : Optional.empty());
        return document.isPresent()
                ? InstanceDocuments.read(document.get(), context)
                : InstanceTables.read(TextTable.read(text, Separators::ofTimes, context), "", context);
    }
}
