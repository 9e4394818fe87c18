/** The nearest correlation matrix. Not public API. */
@NullMarked
package dev.convene.solve.correlation;

import org.jspecify.annotations.NullMarked;
