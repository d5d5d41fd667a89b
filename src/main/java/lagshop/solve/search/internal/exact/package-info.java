/** Exhaustive search, which finds a schedule within a target makespan or rules the target out. */
@NullMarked
package lagshop.solve.search.internal.exact;

import org.jspecify.annotations.NullMarked;
