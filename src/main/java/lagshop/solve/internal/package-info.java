/** The algorithms' steps and exact worst cases, for the certificate and the site. */
@NullMarked
package lagshop.solve.internal;

import org.jspecify.annotations.NullMarked;
