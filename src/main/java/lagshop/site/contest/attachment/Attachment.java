package lagshop.site.contest.attachment;

import java.time.Instant;

/**
 * A note, a source file or both, as they came with a schedule.
 *
 * @param place from 1: a schedule that is sent again can bring another
 * @param sourceHash empty, like the name, if there is no source file
 */
public record Attachment(int place, String note, String sourceName, String sourceHash, Instant receivedAt) {
    public boolean hasSource() {
        return !sourceHash.isEmpty();
    }
}
