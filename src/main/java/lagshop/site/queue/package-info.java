/** Background work, kept in the database so that it outlives a restart and passes between nodes. */
@NullMarked
package lagshop.site.queue;

import org.jspecify.annotations.NullMarked;
