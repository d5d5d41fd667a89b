/** The runner: takes programs from a site's queue, runs them in sandboxes, and sends back what they printed. */
@NullMarked
package lagshop.program.runner;

import org.jspecify.annotations.NullMarked;
