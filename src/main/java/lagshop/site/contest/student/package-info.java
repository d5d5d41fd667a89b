/** Taking part in a contest: joining, getting the instances, and handing in schedules. */
@NullMarked
package lagshop.site.contest.student;

import org.jspecify.annotations.NullMarked;
