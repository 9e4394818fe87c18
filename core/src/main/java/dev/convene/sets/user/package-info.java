/** Sets that a caller supplies as code. Their answers are taken on trust. Not public API. */
@NullMarked
package dev.convene.sets.user;

import org.jspecify.annotations.NullMarked;
