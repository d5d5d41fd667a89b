/** What the operator sets when starting the site. */
@NullMarked
package lagshop.site.config;

import org.jspecify.annotations.NullMarked;
