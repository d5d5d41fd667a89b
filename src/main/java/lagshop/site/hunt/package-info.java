/** The hunt for SPECIAL's worst case: instances on which it is provably far from the best-known schedule. */
@NullMarked
package lagshop.site.hunt;

import org.jspecify.annotations.NullMarked;
