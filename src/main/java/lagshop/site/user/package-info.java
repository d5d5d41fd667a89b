/** Who is asking: users, their roles, and the secrets by which they are known. */
@NullMarked
package lagshop.site.user;

import org.jspecify.annotations.NullMarked;
