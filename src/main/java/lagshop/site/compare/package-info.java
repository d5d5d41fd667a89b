/** Several schedules of one instance on one axis, with zoom and export. */
@NullMarked
package lagshop.site.compare;

import org.jspecify.annotations.NullMarked;
