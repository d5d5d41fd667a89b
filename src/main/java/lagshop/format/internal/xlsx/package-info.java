/** From an .xlsx workbook, which is a ZIP of XML parts, to the cells of one sheet. */
@NullMarked
package lagshop.format.internal.xlsx;

import org.jspecify.annotations.NullMarked;
