/** A contest's standings: the table, its live stream, its history and its exports. */
@NullMarked
package lagshop.site.contest.standings;

import org.jspecify.annotations.NullMarked;
