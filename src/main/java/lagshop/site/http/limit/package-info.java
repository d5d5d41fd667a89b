/** How much may run at once, and how often one sender may ask. */
@NullMarked
package lagshop.site.http.limit;

import org.jspecify.annotations.NullMarked;
