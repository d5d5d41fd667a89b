/** Local search, which looks for shorter schedules. */
@NullMarked
package lagshop.solve.search.internal.local;

import org.jspecify.annotations.NullMarked;
