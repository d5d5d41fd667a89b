/** What teachers post to a class. */
@NullMarked
package lagshop.site.contest.announcement;

import org.jspecify.annotations.NullMarked;
