/** Opening, migrating and backing up the database, and transactions that are on disk before they return. */
@NullMarked
package lagshop.db;

import org.jspecify.annotations.NullMarked;
