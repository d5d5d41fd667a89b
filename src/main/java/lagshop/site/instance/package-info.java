/** Stored instances and their best proven bounds. */
@NullMarked
package lagshop.site.instance;

import org.jspecify.annotations.NullMarked;
