/** The limits and threads of a run, as a set sees them. */
@NullMarked
package dev.convene.run;

import org.jspecify.annotations.NullMarked;
