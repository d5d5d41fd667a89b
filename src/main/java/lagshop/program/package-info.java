/** Compiles and runs a student's program, and reads its answer. It knows no database and no HTTP. */
@NullMarked
package lagshop.program;

import org.jspecify.annotations.NullMarked;
