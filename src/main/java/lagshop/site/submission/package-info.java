/** Submitted schedules, and the records, scores and ranks that derive from them. */
@NullMarked
package lagshop.site.submission;

import org.jspecify.annotations.NullMarked;
