package dev.convene.spark.pass;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.set.Weights;
import dev.convene.spark.load.ExactForm;
import dev.convene.spark.load.Group;
import dev.convene.spark.load.KeyedPoint;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.OracleFault;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.Checks;
import dev.convene.verify.sets.ScanErrorBound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Checks claims about the hull of one class of cached rows, with each column times its scale. Each
 * check is one pass.
 */
record DatasetChecker(Passes passes, Group group, ExactForm form, RationalVector scales)
    implements SetChecker {
  @Override
  public int dimension() {
    return group.width();
  }

  private RationalVector exact(KeyedPoint row) {
    return Exact.times(form.of(row), scales);
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    RationalVector stored = Exact.times(normal, scales);
    ScanErrorBound rounded = errorBound(stored, group);
    Scan doubtful =
        new Scan.ExactlyLowest(
            group.label(), rounded.direction(), rounded.doubtLimit(bound.value()), stored, form);
    for (KeyedPoint row : passes.ask(doubtful, resources).points()) {
      Refutation.unless(
          normal.dot(exact(row)).compareTo(bound.value()) >= 0,
          "its row with key " + row.key + " lies below the offset");
    }
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Weights weights = Checks.required(member.evidence().weights("weights"), "weights");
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
    Checks.convexCombination(member.point(), weights.values(), points);
  }

  /** Checking all keys would take a shuffle, so only those that an answer names are checked. */
  Map<Long, KeyedPoint> requireDistinctKeys(List<KeyedPoint> rows) {
    Map<Long, KeyedPoint> byKey = new HashMap<>();
    for (KeyedPoint row : rows) {
      KeyedPoint other = byKey.put(row.key, row);
      if (other != null && !form.of(other).equals(form.of(row))) {
        throw new OracleFault("two different rows have the key " + row.key);
      }
    }
    return byKey;
  }

  static ScanErrorBound errorBound(RationalVector normal, Group group) {
    double[] low = group.low();
    double[] high = group.high();
    return ScanErrorBound.of(normal, j -> Math.max(Math.abs(low[j]), Math.abs(high[j])));
  }
}
