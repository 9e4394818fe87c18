package dev.convene.solve;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SimplexWalk;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.LinearSystems;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Kernels;
import dev.convene.run.Resources;
import dev.convene.run.control.Budget;
import dev.convene.set.ConvexSet;
import dev.convene.sets.NamedShape;
import dev.convene.sets.hull.Hull;
import dev.convene.spi.Shape;
import dev.convene.spi.Support;
import dev.convene.table.Body;
import dev.convene.table.Corner;
import dev.convene.table.Scores;
import dev.convene.verify.Floor;
import dev.convene.verify.Member;
import dev.convene.verify.claims.BodyVerifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A verdict on two small hulls in three dimensions whose proof was verified in its short form.
 * Writing that out in fractions takes far longer than finding it, so it waits until it is asked
 * for.
 */
public final class Collision {
  private final Body first;
  private final Body second;
  private final SimplexWalk walk;

  private Collision(Body first, Body second, SimplexWalk walk) {
    this.first = first;
    this.second = second;
    this.walk = walk;
  }

  /** Empty for other sets, and for those that touch or nearly do. */
  public static Optional<Collision> decide(Shape one, Shape other) {
    Body first = one instanceof Hull hull ? hull.table().body() : null;
    Body second = first != null && other instanceof Hull hull ? hull.table().body() : null;
    if (first == null || second == null) {
      return Optional.empty();
    }
    SimplexWalk walk = new SimplexWalk(first, second);
    boolean proved =
        walk.encloses()
            ? BodyVerifier.encloses(walk.corners(), first, second)
            : BodyVerifier.separates(walk.normal(), first, second);
    return proved ? Optional.of(new Collision(first, second, walk)) : Optional.empty();
  }

  public boolean meets() {
    return walk.encloses();
  }

  public int steps() {
    return walk.steps();
  }

  /** The same proof as an ordinary certificate, which passes the verifier again. */
  public Findings writeOut() {
    Resources resources = new Resources(Budget.unlimited(), Kernels.scalar(), 1, 0);
    Problem problem = new Problem(List.of(hull(first), hull(second)), resources);
    Findings findings = new Findings(problem);
    List<Corner> corners = walk.corners().subList(0, meets() ? 4 : 1);
    RationalVector weights =
        meets() ? weightsOfOrigin(corners, resources) : RationalVector.of(Rational.ONE);
    findings.offer(
        List.of(
            member(first, corners.stream().map(Corner::first).toList(), weights),
            member(second, corners.stream().map(Corner::second).toList(), weights)));
    if (!meets()) {
      RationalVector found = RationalVector.exactly(walk.normal().toArray());
      RationalVector normal = found.multiply(Rounding.normalizer(found));
      new Separations(problem, findings)
          .offer(
              List.of(
                  support(first, normal, resources), support(second, normal.negate(), resources)));
    }
    if ((meets() ? findings.commonPoint() : findings.separation()).isEmpty()) {
      throw new IllegalStateException("a verified proof fails in its long form");
    }
    return findings;
  }

  private static ConvexSet hull(Body body) {
    return new NamedShape(new Hull(body.table()), "hull");
  }

  private RationalVector weightsOfOrigin(List<Corner> corners, Resources resources) {
    List<RationalVector> columns = new ArrayList<>();
    for (Corner corner : corners) {
      RationalVector difference =
          first.table().exactRow(corner.first()).subtract(second.table().exactRow(corner.second()));
      columns.add(Exact.concatenate(List.of(difference, RationalVector.exactly(1))));
    }
    return LinearSystems.solve(columns, RationalVector.exactly(0, 0, 0, 1), resources)
        .orElseThrow();
  }

  private static Member member(Body body, List<Integer> rows, RationalVector weights) {
    return new Member(
        RationalVector.combination(weights, rows.stream().map(body.table()::exactRow).toList()),
        Hull.weighted(weights, rows::get));
  }

  private static Support support(Body body, RationalVector normal, Resources resources) {
    int lowest = Scores.of(body.table(), normal, resources).minimizer();
    return new Support(normal, new Floor(normal.dot(body.table().exactRow(lowest))));
  }
}
