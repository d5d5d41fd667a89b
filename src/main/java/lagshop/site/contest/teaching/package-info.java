/** Running a contest: its settings, instances and roster, and the dashboard. */
@NullMarked
package lagshop.site.contest.teaching;

import org.jspecify.annotations.NullMarked;
