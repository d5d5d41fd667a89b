/** The API's description, as an OpenAPI file and as a page. */
@NullMarked
package lagshop.site.guide;

import org.jspecify.annotations.NullMarked;
