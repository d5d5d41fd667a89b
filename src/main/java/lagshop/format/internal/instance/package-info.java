/**
 * From cells or nodes to instances. A new layout of instances starts in {@code InstanceTables} or {@code
 * InstanceDocuments}.
 */
@NullMarked
package lagshop.format.internal.instance;

import org.jspecify.annotations.NullMarked;
