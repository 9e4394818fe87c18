package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.ConvexCombination;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SeparationCandidate;
import dev.convene.algorithm.Spread;
import dev.convene.linalg.Vectors;
import dev.convene.spi.Atom;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A conditional gradient method on the squared spread. Subclasses say when a gradient is tested as
 * a separation.
 */
abstract class SpreadFrankWolfe implements Algorithm {
  final Problem problem;
  final BlockCoordinateFrankWolfe frankWolfe;
  private SeparationCandidate bound = SeparationCandidate.NONE;
  private double distance;
  private boolean stalled;

  SpreadFrankWolfe(Problem problem, FrankWolfeSettings settings, double[] startDirection) {
    this.problem = problem;
    double[] directions =
        Vectors.concatenate(
            Collections.nCopies(problem.count(), startDirection).toArray(new double[0][]));
    this.frankWolfe =
        new BlockCoordinateFrankWolfe(
            problem, new SquaredSpread(problem.count(), problem.dimension()), settings, directions);
    this.distance = Spread.of(points());
  }

  final void sweep() {
    frankWolfe.sweep();
    distance = Spread.of(points());
  }

  /**
   * The test without diameters (Corollary 4.4 of Braun, Pokutta and Weismantel): the gradient at
   * points this far apart separates the sets if the Frank-Wolfe gap is less than twice its value.
   */
  final void testGradient(double spread) {
    double gap = frankWolfe.lastGap();
    List<double[]> normals =
        Stream.of(Vectors.split(frankWolfe.lastGradient(), problem.count()))
            .map(part -> Vectors.divided(part, 2 * spread))
            .toList();
    bound =
        spread > 0
            ? bound.or(new SeparationCandidate(spread - gap / (2 * spread), normals))
            : bound;
    stalled = gap <= 0;
  }

  @Override
  public final boolean isStalled() {
    return stalled || distance == 0;
  }

  @Override
  public final double distance() {
    return distance;
  }

  @Override
  public final SeparationCandidate bound() {
    return bound;
  }

  @Override
  public final double gap() {
    return frankWolfe.lastGap();
  }

  @Override
  public final double[][] points() {
    return frankWolfe.points();
  }

  @Override
  public final Optional<ConvexCombination> mixture(int set) {
    return frankWolfe.combination(set);
  }

  @Override
  public List<Atom> atoms(int set) {
    return frankWolfe.mixture(set).atoms();
  }
}
