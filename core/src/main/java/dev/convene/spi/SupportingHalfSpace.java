package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.verify.LowerBound;

/** The claim that a set lies in a half-space. */
public record SupportingHalfSpace(RationalVector normal, LowerBound lowerBound) {}
