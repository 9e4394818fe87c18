/** Methods that reach sets through their projections. Not public API. */
@NullMarked
package dev.convene.algorithm.projection;

import org.jspecify.annotations.NullMarked;
