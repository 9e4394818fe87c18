package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.verify.Floor;

/** The claim that a set lies in a half-space. */
public record Support(RationalVector normal, Floor floor) {}
