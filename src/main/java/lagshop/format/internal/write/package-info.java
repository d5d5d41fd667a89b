/** From rows to CSV, JSON or an .xlsx workbook. */
@NullMarked
package lagshop.format.internal.write;

import org.jspecify.annotations.NullMarked;
