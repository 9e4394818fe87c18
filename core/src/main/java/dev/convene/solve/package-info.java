/** From a method's proposals to verified certificates. Not public API. */
@NullMarked
package dev.convene.solve;

import org.jspecify.annotations.NullMarked;
