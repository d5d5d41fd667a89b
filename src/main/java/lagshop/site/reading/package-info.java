/** The page that asks how an ambiguous file should be read. */
@NullMarked
package lagshop.site.reading;

import org.jspecify.annotations.NullMarked;
