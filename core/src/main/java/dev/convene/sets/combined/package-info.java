/** Sets that are made from other sets. Not public API. */
@NullMarked
package dev.convene.sets.combined;

import org.jspecify.annotations.NullMarked;
