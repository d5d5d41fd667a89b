/** The part of the verifier that proves: it runs no algorithm and searches for no witness. Not for other programs. */
@NullMarked
package lagshop.certificate.internal;

import org.jspecify.annotations.NullMarked;
