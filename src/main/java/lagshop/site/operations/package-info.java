/** What the operator relies on: health, metrics, the request log and backups. */
@NullMarked
package lagshop.site.operations;

import org.jspecify.annotations.NullMarked;
