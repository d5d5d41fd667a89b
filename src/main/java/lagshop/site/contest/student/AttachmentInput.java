package lagshop.site.contest.student;

import lagshop.model.BadInputException;
import lagshop.site.contest.ContestSettings;
import lagshop.site.contest.attachment.AttachmentStore;
import lagshop.site.export.FileNames;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Upload;
import lagshop.site.text.Texts;

/** Reads the note and the source file that come with a submission, and holds them to the contest's rule. */
final class AttachmentInput {
    private static final int MAX_NOTE = 5000;
    private static final int MAX_SOURCE_BYTES = 1024 * 1024;

    private AttachmentInput() {}

    /** From the parameter {@code note} and the file {@code source}. */
    static AttachmentStore.Sent of(Request request, ContestSettings.MethodRule rule) {
        String note = Texts.paragraphs("The note", request.parameter("note"), MAX_NOTE);
        Upload source =
                request.file("source").filter(file -> file.bytes().length > 0).orElse(null);

        if (source != null && source.bytes().length > MAX_SOURCE_BYTES) {
            throw new Problem(413, "The source file is larger than the limit of 1 MB.");
        }
        if (source == null
                && (rule == ContestSettings.MethodRule.SOURCE
                        || (rule == ContestSettings.MethodRule.NOTE_OR_SOURCE && note.isEmpty()))) {
            throw new BadInputException("This contest asks for "
                    + (rule == ContestSettings.MethodRule.SOURCE ? "" : "a note on your method (the field note) or ")
                    + "your source file (the field source) with each submission. Nothing was stored.");
        }
        return new AttachmentStore.Sent(
                note,
                source == null
                        ? null
                        : new AttachmentStore.SourceFile(FileNames.safe(source.fileName()), source.bytes()));
    }
}
