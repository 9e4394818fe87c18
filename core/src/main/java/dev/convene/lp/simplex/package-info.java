/** The simplex method in floating point, whose product is a basis. */
@NullMarked
package dev.convene.lp.simplex;

import org.jspecify.annotations.NullMarked;
