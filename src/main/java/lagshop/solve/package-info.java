/** The constructive algorithms, one to a file. */
@NullMarked
package lagshop.solve;

import org.jspecify.annotations.NullMarked;
