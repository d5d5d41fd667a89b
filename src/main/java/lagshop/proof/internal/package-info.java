/** The format of docs/proof-format.md: its reader, its writer and the rules that replay it. */
@NullMarked
package lagshop.proof.internal;

import org.jspecify.annotations.NullMarked;
