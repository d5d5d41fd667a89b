/** The fluid relaxation, in which jobs may be split among placements. It gives both prices and schedules, at any size. */
@NullMarked
package lagshop.solve.search.internal.fluid;

import org.jspecify.annotations.NullMarked;
