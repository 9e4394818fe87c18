/** Minimising over an intersection: linear and conic programs, and bisection. Not public API. */
@NullMarked
package dev.convene.solve.program;

import org.jspecify.annotations.NullMarked;
