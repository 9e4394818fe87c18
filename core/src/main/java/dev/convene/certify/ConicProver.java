package dev.convene.certify;

import dev.convene.algorithm.Problem;
import dev.convene.certificate.HalfSpaces;
import dev.convene.certificate.Separation;
import dev.convene.conic.Cone;
import dev.convene.conic.ConicModel;
import dev.convene.conic.ConicRounding;
import dev.convene.conic.Form;
import dev.convene.conic.PreparedModel;
import dev.convene.conic.ScaledVector;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import dev.convene.run.control.Lazy;
import dev.convene.set.Evidence;
import dev.convene.sets.Embedding;
import dev.convene.spi.SupportingHalfSpace;
import dev.convene.verify.Member;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A question about some sets as one conic model, and the way from that model's solutions to
 * evidence about the sets.
 */
public final class ConicProver {
  private final Problem problem;
  private final ConicModel model;
  private final ConicRounding rounding;
  private final Lazy<PreparedModel> prepared = new Lazy<>();

  /** One for each set that has variables of its own. */
  private final Map<Integer, Embedding> embeddings = new TreeMap<>();

  /** For each of those but the base: its normal, from the multipliers. */
  private final Map<Integer, UnaryOperator<RationalVector>> normals = new TreeMap<>();

  /** For each set that only constrains the base's point: its half-space, from the multipliers. */
  private final Map<Integer, Function<RationalVector, Optional<SupportingHalfSpace>>> constraints =
      new TreeMap<>();

  /** The set whose normal is what the others leave of the gradient. */
  private int base;

  private Form objective = Form.ZERO;

  /** What the normals add up to, from the multipliers. */
  private UnaryOperator<RationalVector> gradient;

  private ConicProver(ConicSets sets) {
    this.problem = sets.problem;
    this.model = new ConicModel(problem.resources());
    this.rounding = new ConicRounding(model);
    this.gradient = multipliers -> RationalVector.zero(problem.dimension());
  }

  /**
   * Any common point. The set with the simplest coordinates carries it, and the others are tied to
   * that.
   */
  public static ConicProver intersection(ConicSets sets) {
    ConicProver prover = new ConicProver(sets);
    int count = sets.problem.count();
    IntStream.range(0, count)
        .filter(set -> sets.linear(set).isEmpty())
        .forEach(set -> prover.embeddings.put(set, sets.embed(set, prover.model)));
    if (prover.embeddings.isEmpty()) {
      prover.embeddings.put(0, sets.embed(0, prover.model));
    }
    prover.base =
        Collections.min(
                prover.embeddings.entrySet(),
                Comparator.comparingLong(
                    entry -> Stream.of(entry.getValue().point()).mapToLong(Form::count).sum()))
            .getKey();
    Form[] point = prover.point();
    for (int set = 0; set < count; set++) {
      Embedding own = prover.embeddings.get(set);
      if (own == null) {
        prover.constraints.put(set, sets.linear(set).orElseThrow().constrain(point, prover.model));
      } else if (set != prover.base) {
        prover.normals.put(
            set, prover.slice(prover.model.requireZero(difference(point, own.point()))));
      }
    }
    return prover;
  }

  /** The common point at which a linear function is least. */
  public static ConicProver optimum(ConicSets sets, RationalVector function) {
    ConicProver prover = intersection(sets);
    Form[] point = prover.point();
    prover.objective = Form.combination(function, j -> point[j]);
    prover.gradient = multipliers -> function;
    return prover;
  }

  /**
   * The common point that is nearest to a target, where each coordinate's difference counts times
   * its factor.
   */
  public static ConicProver nearest(ConicSets sets, RationalVector target, RationalVector factors) {
    ConicProver prover = intersection(sets);
    Form[] point = prover.point();
    Form[] offsets = new Form[point.length];
    Arrays.setAll(
        offsets, j -> Form.ONE.times(target.get(j)).minus(point[j]).times(factors.get(j)));
    UnaryOperator<RationalVector> pull = prover.slice(prover.minimizeLength(offsets));
    prover.gradient = multipliers -> Exact.times(pull.apply(multipliers), factors);
    return prover;
  }

  /**
   * One point of each set, as near as possible to that of the first. For two sets that is their
   * distance.
   */
  public static ConicProver distance(ConicSets sets) {
    ConicProver prover = new ConicProver(sets);
    int count = sets.problem.count();
    IntStream.range(0, count)
        .forEach(set -> prover.embeddings.put(set, sets.embed(set, prover.model)));
    int first =
        prover.minimizeLength(
            prover.embeddings.values().stream()
                .skip(1)
                .flatMap(own -> Stream.of(difference(prover.point(), own.point())))
                .toArray(Form[]::new));
    IntStream.range(1, count)
        .forEach(
            set ->
                prover.normals.put(
                    set, prover.slice(first + (set - 1) * sets.problem.dimension())));
    return prover;
  }

  /** Returns the row of the first entry. */
  private int minimizeLength(Form[] entries) {
    objective = model.nonNegative(1)[0];
    return 1
        + model.require(
            Cone.secondOrder(entries.length + 1),
            Stream.concat(Stream.of(objective), Stream.of(entries)).toArray(Form[]::new));
  }

  private UnaryOperator<RationalVector> slice(int firstRow) {
    return multipliers -> Exact.slice(multipliers, firstRow, problem.dimension());
  }

  private static Form[] difference(Form[] first, Form[] second) {
    return IntStream.range(0, first.length)
        .mapToObj(j -> first[j].minus(second[j]))
        .toArray(Form[]::new);
  }

  /** The coordinates of the point, or of the first set's. */
  public Form[] point() {
    return Objects.requireNonNull(embeddings.get(base)).point();
  }

  public double[] pointAt(ScaledVector variables) {
    double[] values = variables.toDoubles();
    return Stream.of(point()).mapToDouble(form -> form.valueAt(values)).toArray();
  }

  public PreparedModel prepared() {
    return prepared.get(() -> new PreparedModel(model, objective));
  }

  public ConicModel model() {
    return model;
  }

  public Form objective() {
    return objective;
  }

  public ConicRounding rounding() {
    return rounding;
  }

  /** One member of each set, from exact values of the variables. */
  public List<Member> members(RationalVector values) {
    Member common = Objects.requireNonNull(embeddings.get(base)).member(values);
    return IntStream.range(0, problem.count())
        .mapToObj(
            set ->
                set == base
                    ? common
                    : problem.ask(
                        set,
                        definition ->
                            Optional.ofNullable(embeddings.get(set))
                                .map(own -> own.member(values))
                                .orElseGet(() -> new Member(common.point(), Evidence.NONE))))
        .toList();
  }

  /** Half-spaces around the sets whose normals add up to the gradient, from exact multipliers. */
  public Optional<HalfSpaces> bound(RationalVector multipliers) {
    return halfSpaces(multipliers, gradient.apply(multipliers)).map(Separation::halfSpaces);
  }

  /** The same with normals that add up to zero. */
  public Optional<Separation> separation(RationalVector multipliers) {
    return halfSpaces(multipliers, RationalVector.zero(problem.dimension()));
  }

  /** The same with normals that add up to a given vector. */
  public Optional<Separation> halfSpaces(RationalVector multipliers, RationalVector total) {
    Map<Integer, SupportingHalfSpace> supports = new TreeMap<>();
    constraints.forEach(
        (set, support) -> support.apply(multipliers).ifPresent(found -> supports.put(set, found)));
    Map<Integer, RationalVector> own = normals(multipliers, total, supports.values());
    own.forEach(
        (set, normal) ->
            problem
                .ask(
                    set,
                    definition ->
                        Objects.requireNonNull(embeddings.get(set))
                            .lowerBound()
                            .apply(normal, multipliers))
                .ifPresent(bound -> supports.put(set, new SupportingHalfSpace(normal, bound))));
    return supports.size() == problem.count()
        ? Optional.of(SeparationProver.separation(List.copyOf(supports.values())))
        : Optional.empty();
  }

  private Map<Integer, RationalVector> normals(
      RationalVector multipliers, RationalVector total, Collection<SupportingHalfSpace> linear) {
    Map<Integer, RationalVector> own = new TreeMap<>();
    normals.forEach((set, normal) -> own.put(set, normal.apply(multipliers)));
    own.put(
        base,
        Stream.concat(own.values().stream(), linear.stream().map(SupportingHalfSpace::normal))
            .reduce(total, RationalVector::subtract));
    return own;
  }

  /**
   * The direction in which floating-point multipliers press on each set that has variables of its
   * own.
   */
  public List<double[]> directions(ScaledVector near) {
    RationalVector multipliers = RationalVector.exactly(near.toDoubles());
    List<SupportingHalfSpace> linear =
        constraints.values().stream()
            .flatMap(support -> support.apply(multipliers).stream())
            .toList();
    Map<Integer, RationalVector> own = normals(multipliers, gradient.apply(multipliers), linear);
    return IntStream.range(0, problem.count())
        .mapToObj(
            set ->
                Rounding.direction(own.getOrDefault(set, RationalVector.zero(problem.dimension()))))
        .toList();
  }

  /**
   * The multipliers of the linear rows of the sets, in order, as estimates. Empty unless those sets
   * only constrain the point.
   */
  public double[] rowMultipliers(ScaledVector near) {
    RationalVector multipliers = RationalVector.exactly(near.toDoubles());
    List<RationalVector> parts =
        constraints.values().stream()
            .flatMap(
                support ->
                    support
                        .apply(multipliers)
                        .flatMap(found -> found.lowerBound().evidence().vector("multipliers"))
                        .stream())
            .toList();
    return parts.size() == constraints.size()
        ? Exact.concatenate(parts).toDoubles()
        : new double[0];
  }
}
