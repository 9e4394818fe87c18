/** A run's clock and threads. */
@NullMarked
package dev.convene.run.control;

import org.jspecify.annotations.NullMarked;
