package dev.convene.solve;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.Spread;
import dev.convene.certificate.Certificate;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.set.Evidence;
import dev.convene.verify.Member;
import dev.convene.verify.claims.Verifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a run has established. A certificate gets in only by passing the verifier, and the bounds
 * come only from such a certificate and from exact members of the sets.
 */
public final class VerifiedBounds {
  private final Problem problem;
  private @Nullable Certificate certificate;
  private List<Member> members = List.of();
  private double lower;
  private double upper = Double.POSITIVE_INFINITY;

  public VerifiedBounds(Problem problem) {
    this.problem = problem;
  }

  /**
   * Keeps a separation if it improves the lower bound, or proves the exact distance, and is a
   * proof.
   */
  void offer(Separation separation) {
    double bound = separation.distanceBound();
    if ((certificate == null || bound > lower || !separation.closestPoints().isEmpty())
        && isProof(separation)) {
      certificate = separation;
      lower = bound;
    }
  }

  /** Keeps one member of each set if they improve the upper bound. Equal members are a verdict. */
  void offer(List<Member> candidates) {
    List<RationalVector> points = new ArrayList<>();
    List<Evidence> evidence = new ArrayList<>();
    boolean coincide = true;
    for (Member member : candidates) {
      coincide = coincide && (points.isEmpty() || member.point().equals(points.get(0)));
      points.add(member.point());
      evidence.add(member.evidence());
    }
    CommonPoint common = CommonPoint.of(points.get(0), evidence);
    if (coincide && !isProof(common)) {
      return;
    }
    certificate = coincide ? common : certificate;
    double bound = coincide ? 0 : Rounding.sqrtUp(Spread.squared(points));
    if (bound <= upper) {
      members = candidates;
      upper = bound;
    }
  }

  /** Offers a point that needs no evidence in any set, and returns whether it was proved common. */
  public boolean offerCommonPoint(RationalVector point) {
    VerifiedBounds trial = new VerifiedBounds(problem);
    trial.offer(Collections.nCopies(problem.count(), new Member(point, Evidence.NONE)));
    if (trial.certificate != null) {
      certificate = trial.certificate;
      members = trial.members;
      upper = 0;
    }
    return trial.certificate != null;
  }

  private boolean isProof(Certificate candidate) {
    return Verifier.objection(candidate, problem.sets(), problem.resources()).isEmpty();
  }

  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  public Optional<CommonPoint> commonPoint() {
    return certificate instanceof CommonPoint common ? Optional.of(common) : Optional.empty();
  }

  public Optional<Separation> separation() {
    return certificate instanceof Separation separation
        ? Optional.of(separation)
        : Optional.empty();
  }

  /** The members that give the upper bound; empty if none were found. */
  public List<Member> members() {
    return members;
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }
}
