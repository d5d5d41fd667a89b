/** Server-sent events that keep a part of a page current. */
@NullMarked
package lagshop.site.live;

import org.jspecify.annotations.NullMarked;
