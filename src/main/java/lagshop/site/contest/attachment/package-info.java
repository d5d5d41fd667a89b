/** The notes and source files that come with schedules. */
@NullMarked
package lagshop.site.contest.attachment;

import org.jspecify.annotations.NullMarked;
