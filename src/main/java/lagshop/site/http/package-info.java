/**
 * What every route shares. On a request's way in and out:
 *
 * <ol>
 *   <li>{@code WebServer} listens, and {@code SpoolingHandler} holds the body until all of it has come.
 *   <li>{@code Routes} waits for {@code Admission}, finds the {@code User} and checks the route's {@code Access}.
 *   <li>The route reads its {@code Request}, counts it in {@code RateLimits}, and answers through {@code Reply}.
 *   <li>{@code Errors} turns whatever it throws into a problem document or a page.
 * </ol>
 */
@NullMarked
package lagshop.site.http;

import org.jspecify.annotations.NullMarked;
