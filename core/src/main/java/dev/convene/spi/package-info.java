/**
 * How to add a kind of set whose answers are proved. Implement {@link
 * dev.convene.spi.SetDefinition}, with a {@link dev.convene.verify.SetChecker} of its own, and pass
 * it to {@link dev.convene.set.ConvexSet#of}.
 */
@NullMarked
package dev.convene.spi;

import org.jspecify.annotations.NullMarked;
