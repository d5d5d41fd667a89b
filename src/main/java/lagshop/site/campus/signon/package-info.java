/** Signing in through an OpenID Connect provider. */
@NullMarked
package lagshop.site.campus.signon;

import org.jspecify.annotations.NullMarked;
