package dev.convene.sets;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Selection;
import dev.convene.run.Resources;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;

/**
 * A polytope whose best vertex depends only on the signs of a direction's entries and the order of
 * their magnitudes. Replacing an exact direction by the signed ranks of its entries keeps both, so
 * the floating-point oracle also serves as the exact one.
 */
public interface GreedyPolytope extends Polytope {
  Atom greedyVertex(double[] direction);

  @Override
  default Optional<Oracle> oracle(Resources resources) {
    return Optional.of(this::greedyVertex);
  }

  @Override
  default Atom vertex(RationalVector direction, Resources resources) {
    RationalVector sizes = Exact.abs(direction);
    double[] ranks = new double[sizes.size()];
    BigInteger last = BigInteger.ZERO;
    int rank = 0;
    for (int j : Selection.sorted(ranks.length, Comparator.comparing(sizes::numerator))) {
      rank += sizes.numerator(j).equals(last) ? 0 : 1;
      last = sizes.numerator(j);
      ranks[j] = rank * direction.signum(j);
    }
    return greedyVertex(ranks);
  }
}
