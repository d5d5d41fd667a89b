/** Tells what kind of file some bytes are, and passes them on as a workbook or as text. */
@NullMarked
package lagshop.format.internal.file;

import org.jspecify.annotations.NullMarked;
