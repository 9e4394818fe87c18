/** The nearest correlation matrix, through its dual. */
@NullMarked
package dev.convene.algorithm.correlation;

import org.jspecify.annotations.NullMarked;
