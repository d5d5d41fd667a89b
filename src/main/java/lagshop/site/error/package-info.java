/** Refusals, which know no HTTP, and failures as they go into the log. */
@NullMarked
package lagshop.site.error;

import org.jspecify.annotations.NullMarked;
