/** How numbers are shown, in the library, the site and the command line alike. Not for other programs. */
@NullMarked
package lagshop.model.internal;

import org.jspecify.annotations.NullMarked;
