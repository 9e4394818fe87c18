/** Sparse Gaussian elimination, in floating point or modulo a prime. */
@NullMarked
package dev.convene.linalg.lu;

import org.jspecify.annotations.NullMarked;
