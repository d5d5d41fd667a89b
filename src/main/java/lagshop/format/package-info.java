/**
 * Bytes to tables to instances or schedules, and back. An ordinary file reads as a clean one would, an ambiguous one
 * raises a question, and any other is refused with its cause.
 *
 * <ol>
 *   <li>{@code Source} tells a workbook ({@code Sheets}) from text ({@code Encodings}).
 *   <li>Text becomes a {@code Grid} of cells ({@code TextTable}) or a {@code Node} ({@code JsonInput},
 *       {@code Assignments}), whose arrays are grids too.
 *   <li>{@code Headers} or {@code PlainTables} take a grid apart into a {@code Table}.
 *   <li>Each column gets a {@code Role}: {@code InstanceTables} and {@code ScheduleTables} lead there.
 *   <li>{@code JobTable} and {@code StartTable} read the numbers. Printed orders go by {@code PrintedLists} instead.
 * </ol>
 */
@NullMarked
package lagshop.format;

import org.jspecify.annotations.NullMarked;
