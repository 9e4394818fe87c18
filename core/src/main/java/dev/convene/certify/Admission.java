package dev.convene.certify;

import dev.convene.algorithm.Problem;
import dev.convene.certificate.HalfSpaces;
import dev.convene.sets.NamedSet;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.claims.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The way from the provers to the verifier. Evidence that is rejected is dropped, and the search
 * goes on.
 */
final class Admission {
  private final Problem problem;
  private final Verifier verifier;

  Admission(Problem problem) {
    this.problem = problem;
    this.verifier = NamedSet.verifier(problem.sets(), problem.resources());
  }

  /** What a check returns, unless it is refuted. */
  <T> Optional<T> of(Function<Verifier, T> check) {
    try {
      return Optional.of(check.apply(verifier));
    } catch (Refutation refutation) {
      return Optional.empty();
    }
  }

  boolean passes(Consumer<Verifier> check) {
    return Refutation.passes(() -> check.accept(verifier));
  }

  /** Holds accepted half-spaces against the earlier answers of sets that are taken on trust. */
  void audit(HalfSpaces halfSpaces) {
    for (int set = 0; set < problem.count(); set++) {
      problem.oracles().audit(set, halfSpaces.normals().get(set), halfSpaces.offsets().get(set));
    }
  }

  /**
   * A set whose checker accepted a half-space, and also a member outside it, cannot be believed at
   * all.
   */
  void requireConsistent(HalfSpaces halfSpaces, List<Member> members) {
    for (int set = 0; set < members.size(); set++) {
      if (halfSpaces
              .normals()
              .get(set)
              .dot(members.get(set).point())
              .compareTo(halfSpaces.offsets().get(set))
          < 0) {
        throw new IllegalArgumentException(
            NamedSet.describe(problem.sets(), set)
                + ": its code contradicts itself: one of its points lies below the least value that"
                + " it gave for a direction. If it only rounds coarsely, loosen the tolerance");
      }
    }
  }
}
