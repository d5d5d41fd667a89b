/** Instances, orders, schedules and exact times: the types that every other package uses. */
@NullMarked
package lagshop.model;

import org.jspecify.annotations.NullMarked;
