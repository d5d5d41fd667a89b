/** Instance families. A recipe gives the same instance on every JVM and in every release. */
@NullMarked
package lagshop.generate;

import org.jspecify.annotations.NullMarked;
