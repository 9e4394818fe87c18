/**
 * Conic programs: their exact form, an interior-point method, and the rounding of its iterates to
 * exact solutions.
 */
@NullMarked
package dev.convene.conic;

import org.jspecify.annotations.NullMarked;
