/** Getting an instance onto the site, its page and certificate, and the library. */
@NullMarked
package lagshop.site.catalog;

import org.jspecify.annotations.NullMarked;
