/** What the stages of the search share: the instance as they see it, the best result so far, and the threads. */
@NullMarked
package lagshop.solve.search.internal;

import org.jspecify.annotations.NullMarked;
