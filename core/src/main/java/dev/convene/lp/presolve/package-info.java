/** Makes a linear program smaller, and turns a basis of the result into one of the whole. */
@NullMarked
package dev.convene.lp.presolve;

import org.jspecify.annotations.NullMarked;
