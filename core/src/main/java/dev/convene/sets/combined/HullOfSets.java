package dev.convene.sets.combined;

import dev.convene.conic.ConicModel;
import dev.convene.conic.Form;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.run.control.Lazy;
import dev.convene.set.Evidence;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.Embedding;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.Oracle;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.OracleFault;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.HullOfSetsChecker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The convex hull of the union of compact sets. A part that is empty adds nothing. */
public final class HullOfSets extends Combination {
  /** For each part, the proof that it is empty, if it is. */
  private final Lazy<List<Optional<LowerBound>>> emptiness = new Lazy<>();

  public HullOfSets(List<SetDefinition> parts) {
    super(parts);
    requireOneDimension();
  }

  @Override
  public int dimension() {
    return parts.get(0).dimension();
  }

  @Override
  public double diameter() {
    return Double.POSITIVE_INFINITY;
  }

  /** A part that proves to be unbounded is refused when its oracle says so. */
  @Override
  public boolean isBounded() {
    return true;
  }

  @Override
  public boolean mayBeEmpty() {
    return parts.stream().allMatch(SetDefinition::mayBeEmpty);
  }

  private Optional<LowerBound> emptiness(int part, Resources resources) {
    RationalVector zero = RationalVector.zero(dimension());
    return emptiness
        .get(
            () ->
                parts.stream()
                    .map(
                        set ->
                            set.mayBeEmpty()
                                ? set.lowerBound(zero, resources)
                                    .filter(bound -> bound.value().signum() > 0)
                                : Optional.<LowerBound>empty())
                    .toList())
        .get(part);
  }

  /** The parts that are not empty. */
  private int[] occupied(Resources resources) {
    return IntStream.range(0, parts.size())
        .filter(part -> emptiness(part, resources).isEmpty())
        .toArray();
  }

  /**
   * One value from each part that is not empty, by the part's position; empty if any of them has
   * none.
   */
  private <T> Optional<Map<Integer, T>> ofOccupied(
      Resources resources, Function<SetDefinition, Optional<T>> ability) {
    Map<Integer, T> found = new TreeMap<>();
    int[] occupied = occupied(resources);
    for (int part : occupied) {
      ability.apply(parts.get(part)).ifPresent(one -> found.put(part, one));
    }
    return found.size() == occupied.length ? Optional.of(found) : Optional.empty();
  }

  private static <T> Map.Entry<Integer, T> lowest(Map<Integer, T> answers, Comparator<T> order) {
    return answers.entrySet().stream()
        .min(Map.Entry.comparingByValue(order))
        .orElseThrow(() -> new OracleFault("it is empty"));
  }

  private static <S, T> Map<Integer, T> each(Map<Integer, S> byPart, Function<S, T> question) {
    Map<Integer, T> answers = new TreeMap<>();
    byPart.forEach((part, one) -> answers.put(part, question.apply(one)));
    return answers;
  }

  private Atom from(int part, Atom atom) {
    return new CombinedAtom(Map.of(part, atom), atom.toArray(dimension()), atom::exact);
  }

  private static Atom bounded(Atom atom) {
    if (atom.isRay()) {
      throw new OracleFault("a hull of sets needs bounded sets");
    }
    return atom;
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return ofOccupied(resources, part -> part.oracle(resources))
        .map(
            oracles ->
                direction -> {
                  Map.Entry<Integer, Atom> best =
                      lowest(
                          each(oracles, oracle -> bounded(oracle.minimize(direction))),
                          Comparator.comparingDouble(atom -> atom.dot(direction)));
                  return from(best.getKey(), best.getValue());
                });
  }

  @Override
  public Optional<ExactOracle> exactOracle(Resources resources) {
    return ofOccupied(resources, part -> part.exactOracle(resources))
        .map(
            oracles ->
                direction -> {
                  Map<Integer, ExactOracle.Lowest> answers =
                      each(oracles, oracle -> oracle.minimize(direction));
                  Map<Integer, Atom> atoms = each(answers, answer -> bounded(answer.atom()));
                  Map.Entry<Integer, Atom> best =
                      lowest(atoms, Comparator.comparing(atom -> direction.dot(atom.exact())));
                  return new ExactOracle.Lowest(
                      from(best.getKey(), best.getValue()),
                      Optional.of(
                          least(
                              each(answers, answer -> answer.lowerBound().orElseThrow()),
                              resources)));
                });
  }

  /**
   * The least of the parts' lower bounds. If all parts are empty any bound holds, and a positive
   * one is given to show that.
   */
  private LowerBound least(Map<Integer, LowerBound> bounds, Resources resources) {
    List<Evidence> entries =
        IntStream.range(0, parts.size())
            .mapToObj(
                part ->
                    emptiness(part, resources)
                        .map(proof -> entry("empty", proof))
                        .orElseGet(() -> entry("offset", Objects.requireNonNull(bounds.get(part)))))
            .toList();
    return new LowerBound(
        bounds.values().stream().map(LowerBound::value).reduce(Rational::min).orElse(Rational.ONE),
        ofEntries(entries));
  }

  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return ofOccupied(resources, part -> part.lowerBound(normal, resources))
        .map(bounds -> least(bounds, resources));
  }

  @Override
  public Evidence evidence(List<Atom> atoms, RationalVector weights, Resources resources) {
    RationalVector shares =
        Exact.vector(
            parts.size(),
            part ->
                Exact.select(
                        weights,
                        IntStream.range(0, atoms.size())
                            .filter(i -> ((CombinedAtom) atoms.get(i)).has(part))
                            .toArray())
                    .sum());
    List<Member> members = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      members.add(
          shares.signum(part) == 0
              ? new Member(RationalVector.zero(0), Evidence.NONE)
              : memberOf(part, atoms, weights, Rational.ONE.divide(shares.get(part)), resources));
    }
    return ofMembers(members).with("coefficients", shares);
  }

  @Override
  public SetChecker checker() {
    return new HullOfSetsChecker(checkers());
  }

  /**
   * Each part is scaled by its share, and the shares add up to 1 (Balas, "Disjunctive
   * programming").
   */
  @Override
  public Optional<ConicDescription> conicDescription() {
    return descriptions().map(descriptions -> model -> embed(descriptions, model));
  }

  private Embedding embed(List<ConicDescription> descriptions, ConicModel model) {
    Form[] shares = new Form[parts.size()];
    Arrays.fill(shares, Form.ZERO);
    Map<Integer, Embedding> inner = new TreeMap<>();
    for (int part : occupied(model.resources())) {
      shares[part] = model.nonNegative(1)[0];
      inner.put(part, descriptions.get(part).embed(model.scaledBy(shares[part])));
    }
    model.requireZero(Form.sum(shares).minus(model.one()));
    Form[] point =
        IntStream.range(0, dimension())
            .mapToObj(
                j ->
                    Form.sum(
                        inner.values().stream().map(one -> one.point()[j]).toArray(Form[]::new)))
            .toArray(Form[]::new);
    return new Embedding(
        point,
        values -> evidence(inner, Form.values(shares, values), values),
        (normal, multipliers) -> {
          Map<Integer, Optional<LowerBound>> bounds =
              each(inner, one -> one.lowerBound().apply(normal, multipliers));
          return bounds.values().stream().allMatch(Optional::isPresent)
              ? Optional.of(least(each(bounds, Optional::orElseThrow), model.resources()))
              : Optional.empty();
        });
  }

  private Evidence evidence(
      Map<Integer, Embedding> inner, RationalVector shares, RationalVector values) {
    List<Member> members =
        IntStream.range(0, parts.size())
            .mapToObj(
                part ->
                    shares.signum(part) == 0
                        ? new Member(RationalVector.zero(0), Evidence.NONE)
                        : Objects.requireNonNull(inner.get(part))
                            .member(values.multiply(Rational.ONE.divide(shares.get(part)))))
            .toList();
    return ofMembers(members).with("coefficients", shares);
  }
}
