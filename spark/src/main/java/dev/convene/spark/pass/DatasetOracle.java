package dev.convene.spark.pass;

import dev.convene.exact.RationalVector;
import dev.convene.linalg.Kernels;
import dev.convene.linalg.Selection;
import dev.convene.run.Resources;
import dev.convene.run.control.RequestBatcher;
import dev.convene.sets.hull.WorkingSet;
import dev.convene.spark.load.KeyedPoint;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;
import dev.convene.table.ChosenRows;
import dev.convene.table.PointTable;
import dev.convene.table.TableBuilder;
import dev.convene.verify.LowerBound;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds a sample and the best rows of the last few passes, for a method to exhaust before it asks
 * for another pass.
 */
final class DatasetOracle implements Oracle {
  /** What a pass brings to the driver, for all the questions that share it. */
  private static final int NUMBERS_PER_PASS = 1 << 19;

  private static final int MOST_ROWS_PER_PASS = 10_000;
  private static final int PASSES_HELD = 3;

  private final DatasetHull hull;
  private final Resources resources;
  private final List<KeyedPoint> sample;
  private final Deque<List<KeyedPoint>> harvests = new ArrayDeque<>();
  private final int rowsPerPass;
  private Held held;
  private Optional<Ranking> last = Optional.empty();
  private double[] ranked = new double[0];

  private record Held(List<KeyedPoint> rows, PointTable table, WorkingSet working, int batch) {}

  DatasetOracle(DatasetHull hull, List<KeyedPoint> sample, Resources resources) {
    this.hull = hull;
    this.resources = resources;
    this.sample = sample;
    int dimension = hull.dimension();
    this.rowsPerPass =
        Math.max(
            4 * dimension + 64,
            Math.min(MOST_ROWS_PER_PASS, NUMBERS_PER_PASS / dimension)
                / RequestBatcher.questions());
    this.held = hold();
  }

  private Held hold() {
    List<KeyedPoint> rows =
        Stream.concat(harvests.stream().flatMap(List::stream), sample.stream()).toList();
    TableBuilder builder = new TableBuilder(hull.dimension());
    rows.forEach(row -> builder.add(hull.scaled(row.values)));
    PointTable table = builder.build(PointTable.ExactRows.BINARY);
    int batch = Math.min(rows.size(), 2 * hull.dimension() + 32);
    WorkingSet working = new WorkingSet(table, 3 * batch, Kernels.of(resources));
    working.add(IntStream.range(0, batch).toArray(), ranked);
    return new Held(rows, table, working, batch);
  }

  @Override
  public Atom minimize(double[] direction) {
    Ranking ranking = hull.rank(RationalVector.exactly(direction), rowsPerPass, resources);
    last = Optional.of(ranking);
    ranked = direction.clone();
    harvests.addFirst(ranking.rows);
    if (harvests.size() > PASSES_HELD) {
      harvests.removeLast();
    }
    held = hold();
    return best(direction);
  }

  @Override
  public Optional<Atom> minimizeNearby(double[] direction, Reach reach) {
    if (reach == Reach.WIDER) {
      double[] scores =
          ChosenRows.score(
              held.table(), IntStream.range(0, held.rows().size()).toArray(), direction, resources);
      held.working().add(Selection.least(scores, scores.length, held.batch()), direction);
    }
    return Optional.of(best(direction));
  }

  private Atom best(double[] direction) {
    return new KeyedAtom(held.rows().get(held.working().best(direction)), hull);
  }

  @Override
  public Optional<LowerBound> recallLowerBound(RationalVector normal, double slack) {
    return last.filter(unused -> RationalVector.exactly(ranked).equals(normal))
        .map(Ranking::lowerBound);
  }
}
