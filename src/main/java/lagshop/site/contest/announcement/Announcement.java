package lagshop.site.contest.announcement;

import java.time.Instant;

/** Plain text that a teacher has posted to the class. */
public record Announcement(long id, String text, Instant postedAt) {}
