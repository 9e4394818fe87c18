/** Sets that are given by linear constraints. Not public API. */
@NullMarked
package dev.convene.sets.linear;

import org.jspecify.annotations.NullMarked;
