/** AccountStore, their passwords, sign-ins and API tokens. */
@NullMarked
package lagshop.site.account;

import org.jspecify.annotations.NullMarked;
