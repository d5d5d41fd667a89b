/** The server's wiring. Below it is one package for each feature, with its routes and its store. */
@NullMarked
package lagshop.site;

import org.jspecify.annotations.NullMarked;
