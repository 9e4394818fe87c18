package dev.convene.sets.combined;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.systems.SparseSystems;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.Require;
import dev.convene.sets.SetStructure;
import dev.convene.spi.Projector;
import dev.convene.spi.SetDefinition;
import dev.convene.spi.SupportingHalfSpace;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.ProductChecker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The Cartesian product, which is a sum whose parts occupy different coordinates. */
public final class Product extends Sum {
  private final int[] offsets;

  public Product(List<SetDefinition> parts) {
    super(parts);
    this.offsets = new int[parts.size() + 1];
    for (int part = 0; part < parts.size(); part++) {
      offsets[part + 1] = Require.dimension(offsets[part] + parts.get(part).dimension());
    }
  }

  @Override
  int offset(int part) {
    return offsets[part];
  }

  @Override
  public int dimension() {
    return offsets[parts.size()];
  }

  @Override
  public double diameter() {
    return parts.stream().mapToDouble(SetDefinition::diameter).reduce(0, Math::hypot);
  }

  @Override
  public Optional<SetDefinition> recessionCone() {
    return ofAll(part -> RecessionCones.of(parts.get(part))).map(Product::new);
  }

  @Override
  public Optional<Constraints> linearPart() {
    List<SparseVector> rows = new ArrayList<>();
    List<Interval> ranges = new ArrayList<>();
    List<Interval> bounds = new ArrayList<>();
    for (SetDefinition part : parts) {
      Constraints own =
          SetStructure.of(part)
              .linearPart()
              .orElseGet(() -> Constraints.box(Constraints.free(part.dimension())));
      for (SparseVector row : own.rows()) {
        Map<Integer, Rational> moved = new HashMap<>();
        SparseSystems.entries(row)
            .forEach((column, value) -> moved.put(bounds.size() + column, value));
        rows.add(SparseVector.of(dimension(), moved));
      }
      ranges.addAll(own.ranges());
      bounds.addAll(own.bounds());
    }
    return Optional.of(new Constraints(rows, ranges, bounds));
  }

  @Override
  public Optional<Projector> projector(double margin, Resources resources) {
    return ofAll(part -> parts.get(part).projector(margin, resources))
        .map(
            projectors ->
                point ->
                    Vectors.concatenate(
                        IntStream.range(0, parts.size())
                            .mapToObj(part -> projectors.get(part).project(share(part, point)))
                            .toArray(double[][]::new)));
  }

  @Override
  public Optional<double[]> inwardNormal() {
    double[] inward =
        Vectors.concatenate(
            parts.stream()
                .map(
                    part ->
                        SetStructure.of(part)
                            .inwardNormal()
                            .orElseGet(() -> new double[part.dimension()]))
                .toArray(double[][]::new));
    return Vectors.largestMagnitude(inward) > 0 ? Optional.of(inward) : Optional.empty();
  }

  @Override
  public Optional<LowerBound> lowerBoundNear(
      RationalVector normal, double[] outside, Resources resources) {
    return ofAll(
            part ->
                parts
                    .get(part)
                    .lowerBoundNear(share(part, normal), share(part, outside), resources))
        .map(Sum::total);
  }

  @Override
  public Optional<SupportingHalfSpace> supportNear(
      double[] normal, double[] outside, Resources resources) {
    return ofAll(
            part ->
                parts.get(part).supportNear(share(part, normal), share(part, outside), resources))
        .map(
            supports ->
                new SupportingHalfSpace(
                    Exact.concatenate(supports.stream().map(SupportingHalfSpace::normal).toList()),
                    total(supports.stream().map(SupportingHalfSpace::lowerBound).toList())));
  }

  @Override
  public Optional<Member> memberNear(double[] point, Resources resources) {
    return ofAll(part -> parts.get(part).memberNear(share(part, point), resources))
        .map(
            members ->
                new Member(
                    Exact.concatenate(members.stream().map(Member::point).toList()),
                    ofMembers(members)));
  }

  @Override
  public Optional<Evidence> evidenceFor(RationalVector point, Resources resources) {
    return ofAll(
            part ->
                parts
                    .get(part)
                    .evidenceFor(share(part, point), resources)
                    .map(evidence -> new Member(share(part, point), evidence)))
        .map(Combination::ofMembers);
  }

  @Override
  public SetChecker checker() {
    return new ProductChecker(checkers());
  }
}
