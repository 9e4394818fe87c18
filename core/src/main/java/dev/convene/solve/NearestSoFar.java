package dev.convene.solve;

/** Where a search for the common point that is nearest to a target stands. */
public interface NearestSoFar {
  /** Those with the nearest common point that was proved, if any was. */
  VerifiedBounds findings();

  double[] point();

  double lower();

  double upper();

  boolean hasConverged();
}
