/** One checker for each kind of set. */
@NullMarked
package dev.convene.verify.sets;

import org.jspecify.annotations.NullMarked;
