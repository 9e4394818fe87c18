/** One driver, which runs plans; one planner, which makes them; and one class for each question. */
@NullMarked
package dev.convene.solve;

import org.jspecify.annotations.NullMarked;
