/** Hulls of points and of rays. */
@NullMarked
package dev.convene.sets.hull;

import org.jspecify.annotations.NullMarked;
