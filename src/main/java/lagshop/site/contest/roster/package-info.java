/** A contest's class list: reading it, matching it to people, and correcting it. */
@NullMarked
package lagshop.site.contest.roster;

import org.jspecify.annotations.NullMarked;
