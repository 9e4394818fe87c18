/** One file for each kind of set. Not public API. */
@NullMarked
package dev.convene.sets.basic;

import org.jspecify.annotations.NullMarked;
