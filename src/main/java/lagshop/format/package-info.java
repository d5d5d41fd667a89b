/**
 * Bytes to tables to instances or schedules, and back. An ordinary file reads as a clean one would, an ambiguous one
 * raises a question, and any other is refused with its cause.
 */
@NullMarked
package lagshop.format;

import org.jspecify.annotations.NullMarked;
