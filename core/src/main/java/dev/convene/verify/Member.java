package dev.convene.verify;

import dev.convene.exact.RationalVector;
import dev.convene.set.Evidence;

/**
 * The claim that a point lies in a set.
 *
 * @param point the point
 * @param evidence what the set's checker needs to confirm it
 */
public record Member(RationalVector point, Evidence evidence) {}
