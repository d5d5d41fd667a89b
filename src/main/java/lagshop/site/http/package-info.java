/** What a route sees. {@code Routes} authenticates a {@code Request} and checks its {@code Access}; the route answers
 * through {@code Reply}; {@code Errors} turns whatever it throws into a problem document or a page. */
@NullMarked
package lagshop.site.http;

import org.jspecify.annotations.NullMarked;
