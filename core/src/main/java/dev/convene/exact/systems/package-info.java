/** Exact solutions of linear systems. */
@NullMarked
package dev.convene.exact.systems;

import org.jspecify.annotations.NullMarked;
