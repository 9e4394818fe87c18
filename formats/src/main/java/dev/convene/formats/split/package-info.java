/** Text tables whose lines are read on many machines, for the Spark application. Not public API. */
@NullMarked
package dev.convene.formats.split;

import org.jspecify.annotations.NullMarked;
