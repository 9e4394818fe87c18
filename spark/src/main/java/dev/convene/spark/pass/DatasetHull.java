package dev.convene.spark.pass;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.set.Weights;
import dev.convene.sets.Polytope;
import dev.convene.sets.hull.Hull;
import dev.convene.spark.load.ExactForm;
import dev.convene.spark.load.Group;
import dev.convene.spark.load.KeyedPoint;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.OracleFault;
import dev.convene.verify.Refutation;
import dev.convene.verify.sets.ScanErrorBound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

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
    requireDistinctKeys(atoms.stream().map(atom -> ((KeyedAtom) atom).row).toList());
    return Hull.weighted(weights, index -> ((KeyedAtom) atoms.get(index)).row.key);
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound lowerBound, Resources resources) {
    RationalVector stored = scaled(normal);
    ScanErrorBound rounded = Ranking.round(stored, group);
    Scan doubtful =
        new Scan.ExactlyLowest(
            group.label(),
            rounded.direction(),
            rounded.doubtLimit(lowerBound.value()),
            stored,
            form);
    for (KeyedPoint row : passes.ask(doubtful, resources).points()) {
      Refutation.unless(
          normal.dot(exact(row)).compareTo(lowerBound.value()) >= 0,
          "its row with key " + row.key + " lies below the offset");
    }
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Weights weights = Refutation.required(member.evidence().weights("weights"), "weights");
    long[] keys = IntStream.range(0, weights.size()).mapToLong(weights::key).toArray();
    Map<Long, KeyedPoint> rows =
        requireDistinctKeys(passes.ask(new Scan.Lookup(group.label(), keys), resources).points());
    List<RationalVector> points = new ArrayList<>();
    for (long key : keys) {
      points.add(
          exact(
              Optional.ofNullable(rows.get(key))
                  .orElseThrow(() -> new Refutation("it has no row with key " + key))));
    }
    Refutation.unlessConvexCombination(member.point(), weights.values(), points);
  }

  /** Checking all keys would take a shuffle, so only those that an answer names are checked. */
  private Map<Long, KeyedPoint> requireDistinctKeys(List<KeyedPoint> rows) {
    Map<Long, KeyedPoint> byKey = new HashMap<>();
    for (KeyedPoint row : rows) {
      KeyedPoint other = byKey.put(row.key, row);
      if (other != null && !form.of(other).equals(form.of(row))) {
        throw new OracleFault("two different rows have the key " + row.key);
      }
    }
    return byKey;
  }
}
