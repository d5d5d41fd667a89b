/** The built-in search as background work, and its live view. */
@NullMarked
package lagshop.site.search;

import org.jspecify.annotations.NullMarked;
