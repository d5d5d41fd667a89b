/** The admin's page and the audit log. */
@NullMarked
package lagshop.site.admin;

import org.jspecify.annotations.NullMarked;
