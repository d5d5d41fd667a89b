/** The anytime solver: local search from above, bounds and exact search from below, until they meet or time is up. */
@NullMarked
package lagshop.solve.search;

import org.jspecify.annotations.NullMarked;
