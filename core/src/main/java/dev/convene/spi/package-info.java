/** What a set can do, as methods, the prover and the verifier see it. Not public API. */
@NullMarked
package dev.convene.spi;

import org.jspecify.annotations.NullMarked;
