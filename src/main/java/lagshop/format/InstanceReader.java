package lagshop.format;

import java.util.List;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.instance.InstanceFiles;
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
        ReadContext context = new ReadContext(options.settings);
        return Refusals.reading(context, () -> InstanceFiles.read(bytes, fileName, context));
    }
}
