/** Sets up bubblewrap for strangers' programs, and proves that its limits hold on this machine. */
@NullMarked
package lagshop.program.sandbox;

import org.jspecify.annotations.NullMarked;
