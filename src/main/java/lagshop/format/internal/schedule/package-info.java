/**
 * From cells, nodes or printed lists to start times or orders. A new layout of schedules starts in {@code
 * ScheduleFiles}.
 */
@NullMarked
package lagshop.format.internal.schedule;

import org.jspecify.annotations.NullMarked;
