/** Conditional gradient methods, for the spread or any smooth convex function. Not public API. */
@NullMarked
package dev.convene.algorithm.frankwolfe;

import org.jspecify.annotations.NullMarked;
