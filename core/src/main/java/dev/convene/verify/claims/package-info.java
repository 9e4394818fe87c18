/** The verifier. It knows nothing of methods. Not public API. */
@NullMarked
package dev.convene.verify.claims;

import org.jspecify.annotations.NullMarked;
