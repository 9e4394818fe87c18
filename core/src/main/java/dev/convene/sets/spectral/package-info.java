/** Sets of matrices that are defined by eigenvalues or singular values. Not public API. */
@NullMarked
package dev.convene.sets.spectral;

import org.jspecify.annotations.NullMarked;
