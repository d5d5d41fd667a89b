/**
 * Cells, whatever file they came from: their header, the roles of their columns, and their numbers. A new column name
 * goes in {@code Vocabulary}, a new way to spell a number in {@code Numerals}.
 */
@NullMarked
package lagshop.format.internal.table;

import org.jspecify.annotations.NullMarked;
