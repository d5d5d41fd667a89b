/** The command line: one class for each command, over the same code that the site calls. */
@NullMarked
package lagshop.cli;

import org.jspecify.annotations.NullMarked;
