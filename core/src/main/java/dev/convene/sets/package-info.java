/** What the oracles and provers of the built-in sets share. */
@NullMarked
package dev.convene.sets;

import org.jspecify.annotations.NullMarked;
