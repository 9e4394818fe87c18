package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.verify.LowerBound;

/**
 * The claim that a set lies in a half-space: {@code <normal, x>} is at least the bound on all of
 * it.
 *
 * @param normal the direction that points into the half-space
 * @param lowerBound the bound, with the evidence for the set's checker
 */
public record SupportingHalfSpace(RationalVector normal, LowerBound lowerBound) {}
