package dev.convene.spark.pass;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.Polytope;
import dev.convene.sets.hull.Hull;
import dev.convene.spark.load.ExactForm;
import dev.convene.spark.load.Group;
import dev.convene.spark.load.KeyedPoint;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;
import dev.convene.verify.LowerBound;
import dev.convene.verify.SetChecker;
import java.util.List;
import java.util.Optional;

/**
 * The hull of one class of cached rows, with each column times its scale. Each question to it is
 * one pass.
 */
public final class DatasetHull implements Polytope {
  /** Enough to hold the ties at a face, so that the driver can settle them. */
  private static final int SPARE_TIES = 2000;

  private final Passes passes;
  private final Group group;
  private final ExactForm form;
  private final double[] scales;
  private final RationalVector exactScales;

  public DatasetHull(Passes passes, Group group, ExactForm form, double[] scales) {
    this.passes = passes;
    this.group = group;
    this.form = form;
    this.scales = scales;
    this.exactScales = RationalVector.exactly(scales);
  }

  double[] scaled(double[] values) {
    return Vectors.times(values, scales);
  }

  private RationalVector scaled(RationalVector values) {
    return Exact.times(values, exactScales);
  }

  RationalVector exact(KeyedPoint row) {
    return scaled(form.of(row));
  }

  Ranking rank(RationalVector normal, int count, Resources resources) {
    return new Ranking(passes, group, form, scaled(normal), count, resources);
  }

  @Override
  public int dimension() {
    return group.width();
  }

  @Override
  public long size() {
    return group.rows() * dimension();
  }

  @Override
  public double diameter() {
    return Vectors.distance(scaled(group.low()), scaled(group.high()));
  }

  @Override
  public boolean isRemote() {
    return true;
  }

  @Override
  public SetChecker checker() {
    return new DatasetChecker(passes, group, form, exactScales);
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return Optional.of(new DatasetOracle(this, group.sample(), resources));
  }

  @Override
  public Atom vertex(RationalVector direction, Resources resources) {
    Ranking ranking = rank(direction, SPARE_TIES + dimension(), resources);
    return new KeyedAtom(
        ranking
            .minimizer()
            .orElseGet(
                () -> passes.ask(ranking.tieBreak(group.label()), resources).points().get(0)),
        this);
  }

  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return Optional.of(rank(normal, SPARE_TIES + dimension(), resources).lowerBound());
  }

  @Override
  public Evidence evidence(List<Atom> atoms, RationalVector weights, Resources resources) {
    new DatasetChecker(passes, group, form, exactScales)
        .requireDistinctKeys(atoms.stream().map(atom -> ((KeyedAtom) atom).row).toList());
    return Hull.weighted(weights, index -> ((KeyedAtom) atoms.get(index)).row.key);
  }
}
