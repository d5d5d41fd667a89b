/** A schedule with its proof of quality, the file that holds both, and the verifier of that file. */
@NullMarked
package lagshop.certificate;

import org.jspecify.annotations.NullMarked;
