package dev.convene.algorithm.frankwolfe;

import dev.convene.linalg.Vectors;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;

/**
 * One set's point and active set, with the three steps that every {@link Variant} is made of:
 * towards an atom, away from one, and from one to another.
 */
final class Block {
  final Slice slice;
  final ActiveSet active = new ActiveSet();
  private final Oracle oracle;
  private final StepLength length;
  private final boolean lazy;
  private double[] gradient = new double[0];
  private double level;
  private double gap = Double.POSITIVE_INFINITY;

  Block(Slice slice, Atom start, Oracle oracle, StepLength length, FrankWolfeSettings settings) {
    this.slice = slice;
    this.oracle = oracle;
    this.length = length;
    this.lazy = settings.lazy();
    slice.moveTo(start.toArray(slice.dimension()));
    active.set(start, 1);
  }

  /** Takes the gradient at the current point, for the calls that follow. */
  void look() {
    gradient = slice.gradient();
    level = Vectors.dot(gradient, slice.point());
  }

  ActiveSet.Extremes extremes() {
    return active.extremes(gradient);
  }

  /** How much lower a given inner product with the gradient is than that of the current point. */
  double below(double value) {
    return level - value;
  }

  boolean isLazy() {
    return lazy;
  }

  /**
   * Whether this much progress from the active set is enough for a lazy method to skip the oracle.
   */
  boolean settlesFor(double progress) {
    return lazy && gap > 0 && progress >= gap / 2;
  }

  Atom askOracle() {
    Atom atom = oracle.minimize(gradient);
    double[] offset = slice.point();
    atom.addTo(offset, -1);
    gap = Vectors.dot(gradient, offset);
    return atom;
  }

  /** The Frank-Wolfe gap at the last call of the oracle. */
  double gap() {
    return gap;
  }

  double[] gradient() {
    return gradient;
  }

  void toward(Atom atom) {
    double[] direction = Vectors.scaled(slice.point(), -1);
    atom.addTo(direction, 1);
    double step = advance(direction, 1);
    active.scale(1 - step);
    active.set(atom, active.weight(atom) + step);
  }

  void awayFrom(Atom atom) {
    double weight = active.weight(atom);
    if (weight < 1 && active.size() > 1) {
      double[] direction = slice.point();
      atom.addTo(direction, -1);
      double most = weight / (1 - weight);
      double step = advance(direction, most);
      active.scale(1 + step);
      active.set(atom, step == most ? 0 : weight * (1 + step) - step);
    }
  }

  void transfer(Atom from, Atom to) {
    double step = advance(to.minus(from, slice.dimension()), active.weight(from));
    active.set(from, active.weight(from) - step);
    active.set(to, active.weight(to) + step);
  }

  private double advance(double[] direction, double most) {
    double step = length.choose(slice, direction, -Vectors.dot(gradient, direction), most);
    slice.moveTo(Vectors.plusScaled(slice.point(), step, direction));
    return step;
  }
}
