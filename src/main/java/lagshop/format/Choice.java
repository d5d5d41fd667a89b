package lagshop.format;

import java.util.List;
import lagshop.format.internal.context.ReadChoice;

/**
 * Something that a user may decide about how a file is read.
 *
 * @param name the spelling of the query parameter, the form field and, after two dashes, the command-line flag
 * @param values what stands for the value in a line of help, such as {@code rows|columns}
 */
public record Choice(String name, String values, String help) {
    /** The values that are allowed; empty if the value is free text. */
    public List<String> allowed() {
        return ReadChoice.allowedBy(values);
    }
}
