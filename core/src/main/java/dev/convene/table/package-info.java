/** Point clouds in memory, and passes over them. Not public API. */
@NullMarked
package dev.convene.table;

import org.jspecify.annotations.NullMarked;
