/** The command line's HTTP clients for a site. */
@NullMarked
package lagshop.cli.client;

import org.jspecify.annotations.NullMarked;
