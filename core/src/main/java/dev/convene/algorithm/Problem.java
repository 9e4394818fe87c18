package dev.convene.algorithm;

import dev.convene.exact.RationalVector;
import dev.convene.linalg.Kernels;
import dev.convene.linalg.Selection;
import dev.convene.linalg.Vectors;
import dev.convene.run.control.RunResources;
import dev.convene.set.ConvexSet;
import dev.convene.sets.Lazy;
import dev.convene.sets.NamedSet;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.Oracle;
import dev.convene.spi.Projector;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.OracleFault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sets of one run, with their oracles and projectors and the count of calls to each. */
public final class Problem {
  private final List<ConvexSet> sets;
  private final RunResources resources;
  private final double margin;
  private final long[] calls;
  private final List<Lazy<Optional<Oracle>>> oracles = new ArrayList<>();
  private final List<Lazy<Projector>> projectors = new ArrayList<>();

  public Problem(List<ConvexSet> sets, RunResources resources) {
    this(sets, resources, 0, new long[sets.size()]);
  }

  private Problem(List<ConvexSet> sets, RunResources resources, double margin, long[] calls) {
    this.sets = sets;
    this.resources = resources;
    this.margin = margin;
    this.calls = calls;
    for (int set = 0; set < sets.size(); set++) {
      oracles.add(new Lazy<>());
      projectors.add(new Lazy<>());
    }
  }

  /** The same sets, with projections that land about this far inside them. */
  public Problem shrunk(double by) {
    return new Problem(sets, resources, by, calls);
  }

  /** The hulls of some of each set's atoms. Calls to these do not count. */
  public Problem restrictedTo(List<List<Atom>> atoms) {
    Problem restricted = new Problem(sets, resources);
    for (int set = 0; set < count(); set++) {
      Oracle oracle = WolfeProjector.among(atoms.get(set));
      restricted.oracles.get(set).get(() -> Optional.of(oracle));
    }
    return restricted;
  }

  /** These sets and one more. */
  public Problem with(SetDefinition definition, String name) {
    return new Problem(
        Stream.concat(sets.stream(), Stream.of(ConvexSet.of(name, definition))).toList(),
        resources);
  }

  public List<ConvexSet> sets() {
    return sets;
  }

  public int count() {
    return sets.size();
  }

  public int dimension() {
    return sets.get(0).dimension();
  }

  public SetDefinition definition(int set) {
    return sets.get(set).definition();
  }

  public boolean all(Predicate<SetDefinition> property) {
    for (int set = 0; set < count(); set++) {
      if (!property.test(definition(set))) {
        return false;
      }
    }
    return true;
  }

  public RunResources resources() {
    return resources;
  }

  public long[] calls() {
    return calls.clone();
  }

  /** Asks something of one set, and names it if it is at fault. */
  public <T> T ask(int set, Function<SetDefinition, T> question) {
    return OracleFault.blaming(sets, set, () -> question.apply(definition(set)));
  }

  private Optional<Oracle> oracle(int set) {
    return oracles.get(set).get(() -> definition(set).oracle(resources));
  }

  public boolean hasOracle(int set) {
    return oracle(set).isPresent();
  }

  public boolean hasOracles() {
    return IntStream.range(0, count()).allMatch(this::hasOracle);
  }

  public Atom minimize(int set, double[] direction) {
    resources.checkLimits();
    calls[set]++;
    return ask(
        set,
        definition ->
            oracle(set)
                .orElseThrow(
                    () ->
                        new OracleFault(
                            "it has no linear minimiser, which this method needs; use a projection"
                                + " method"))
                .minimize(direction));
  }

  /** Each set's minimiser of its own direction. */
  Atom[] minimizeAll(List<double[]> directions) {
    Atom[] atoms = new Atom[count()];
    NamedSet.forEach(sets, set -> atoms[set] = minimize(set, directions.get(set)));
    return atoms;
  }

  /** For methods that cannot follow a ray. */
  public Atom minimizeCompact(int set, double[] direction) {
    Atom atom = minimize(set, direction);
    if (atom.isRay()) {
      throw new IllegalArgumentException(
          NamedSet.describe(sets, set)
              + ": it is unbounded, and this method needs a linear minimiser in every direction;"
              + " use corrective or a projection method");
    }
    return atom;
  }

  /** Not counted, since the set as a whole is not consulted. */
  Optional<Atom> minimizeNearby(int set, double[] direction, Oracle.Reach reach) {
    return oracle(set).flatMap(oracle -> oracle.minimizeNearby(direction, reach));
  }

  private Projector projector(int set) {
    return projectors
        .get(set)
        .get(
            () ->
                definition(set)
                    .projector(margin, resources)
                    .orElseGet(
                        () -> {
                          if (!hasOracle(set)) {
                            throw new OracleFault(
                                "it has neither a projection nor a linear minimiser");
                          }
                          return new WolfeProjector(
                              direction -> minimize(set, direction),
                              sets.get(set).dimension(),
                              Kernels.of(resources));
                        }));
  }

  /** A set with only an oracle is projected on by that. Safe for different sets at once. */
  public double[] project(int set, double[] point) {
    resources.checkLimits();
    return ask(
        set,
        definition -> {
          calls[set] += projector(set) instanceof WolfeProjector ? 0 : 1;
          return projector(set).project(point);
        });
  }

  /** The atoms behind a set's last projection, if its oracle made that. */
  public Optional<ConvexCombination> projectedMixture(int set) {
    return projector(set) instanceof WolfeProjector nearest
        ? Optional.of(nearest.mixture())
        : Optional.empty();
  }

  /** For polyhedral sets. */
  public List<ExactOracle> exactOracles() {
    return IntStream.range(0, count())
        .<ExactOracle>mapToObj(
            set -> {
              ExactOracle oracle = definition(set).exactOracle(resources).orElseThrow();
              return direction -> {
                calls[set]++;
                return ask(set, definition -> oracle.minimize(direction));
              };
            })
        .toList();
  }

  /** A lower bound that the set's oracle still remembers from its last call. */
  public Optional<LowerBound> recallLowerBound(int set, RationalVector normal, double slack) {
    return oracle(set).flatMap(oracle -> oracle.recallLowerBound(normal, slack));
  }

  /**
   * The sets in the order in which they suit any normal: curved ones lose least, and unbounded ones
   * may refuse.
   */
  public int[] byTolerance() {
    double[] reluctance = new double[count()];
    Arrays.setAll(
        reluctance,
        set ->
            (definition(set).isBounded() ? 0 : 4)
                + (definition(set).isPolyhedral() ? 1 : 0)
                + (definition(set).isTrusted() ? 2 : 0));
    return Selection.ascending(reluctance);
  }

  /** Each set's minimiser of a direction, or any of its points if it has none. */
  public List<Atom> start(double[] direction) {
    List<Atom> start = new ArrayList<>();
    for (int set = 0; set < count(); set++) {
      Atom atom = minimize(set, direction);
      start.add(atom.isRay() ? minimize(set, new double[direction.length]) : atom);
    }
    return start;
  }

  /** A start that spares large clouds a pass. */
  public List<Atom> cheapStart() {
    List<Atom> start = new ArrayList<>();
    for (int set = 0; set < count(); set++) {
      double[] direction = Vectors.filled(dimension(), definition(set).isBounded() ? 1 : 0);
      Optional<Atom> nearby = minimizeNearby(set, direction, Oracle.Reach.NEAREST);
      start.add(nearby.isPresent() ? nearby.get() : minimize(set, direction));
    }
    return start;
  }
}
