package dev.convene.verify;

import dev.convene.exact.RationalVector;
import dev.convene.set.Evidence;

/** The claim that a point lies in a set. */
public record Member(RationalVector point, Evidence evidence) {}
