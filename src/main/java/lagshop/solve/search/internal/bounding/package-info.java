/** Looks for the witnesses of stronger lower bounds. Floating point finds them, and {@code Bound} checks them. */
@NullMarked
package lagshop.solve.search.internal.bounding;

import org.jspecify.annotations.NullMarked;
