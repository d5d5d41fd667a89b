/** What every route shares: who is asking, what they sent, and how answers and errors go back. */
@NullMarked
package lagshop.site.http;

import org.jspecify.annotations.NullMarked;
