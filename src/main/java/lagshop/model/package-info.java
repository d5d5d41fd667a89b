/** Instances, orders, schedules and exact times: what every other package speaks of. */
@NullMarked
package lagshop.model;

import org.jspecify.annotations.NullMarked;
