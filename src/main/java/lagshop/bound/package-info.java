/** Lower bounds on the optimum, each with a witness from which anyone can recompute it without searching. */
@NullMarked
package lagshop.bound;

import org.jspecify.annotations.NullMarked;
