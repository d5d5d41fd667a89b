/** The learning management systems that the admin has registered (LTI's platforms), the site's keys, and calls to their services. */
@NullMarked
package lagshop.site.campus.platform;

import org.jspecify.annotations.NullMarked;
