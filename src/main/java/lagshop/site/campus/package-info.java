/** What sign-on and LTI share: calls to a campus system, its tokens, and the people whom it vouches for. */
@NullMarked
package lagshop.site.campus;

import org.jspecify.annotations.NullMarked;
