/**
 * Bytes to tables to instances or schedules, and back. An ordinary file reads as a clean one would, an ambiguous one
 * raises a question, and any other is refused with its cause.
 *
 * <p>This package holds what a caller uses. The work is done in the stages under {@code internal}, each of which uses
 * only those after it here: {@code write}, {@code schedule}, {@code instance}, {@code file}, {@code json},
 * {@code xlsx}, {@code text}, {@code table}, {@code context}.
 */
@NullMarked
package lagshop.format;

import org.jspecify.annotations.NullMarked;
