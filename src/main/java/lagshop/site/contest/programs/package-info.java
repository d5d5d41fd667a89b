/** What is stored about a contest that takes programs: its hidden tests, the programs, their runs, and the runners. */
@NullMarked
package lagshop.site.contest.programs;

import org.jspecify.annotations.NullMarked;
