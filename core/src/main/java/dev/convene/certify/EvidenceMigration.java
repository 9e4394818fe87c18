package dev.convene.certify;

import dev.convene.certificate.Certificate;
import dev.convene.certificate.Separation;
import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.NamedSet;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.OracleFault;
import dev.convene.verify.Refutation;
import dev.convene.verify.sets.MissingDualSolution;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Release 0.1.0 wrote no dual solution for the lower bounds of graph sets, since its verifier asked
 * their oracles. This has the prover supply what is missing. The checker still decides, and the
 * claims stay as they were.
 */
public final class EvidenceMigration {
  private EvidenceMigration() {}

  /**
   * Runs a check of a certificate. If that fails for lack of dual solutions, runs it again with
   * them.
   */
  public static <T> T check(
      Certificate certificate,
      List<NamedSet> sets,
      Resources resources,
      Function<Certificate, T> check) {
    try {
      return check.apply(certificate);
    } catch (Refutation refutation) {
      if (!(certificate instanceof Separation separation) || !fits(separation, sets)) {
        throw refutation;
      }
      List<Evidence> evidence =
          IntStream.range(0, sets.size())
              .mapToObj(set -> completed(sets.get(set).definition(), separation, set, resources))
              .toList();
      if (evidence.equals(separation.evidence())) {
        throw refutation;
      }
      return check.apply(
          Separation.of(separation.normals(), separation.offsets(), evidence)
              .withClosestPoints(separation.closestPoints()));
    }
  }

  private static boolean fits(Separation separation, List<NamedSet> sets) {
    return Stream.of(separation.normals(), separation.offsets(), separation.evidence())
            .allMatch(list -> list.size() == sets.size())
        && IntStream.range(0, sets.size())
            .allMatch(
                set ->
                    separation.normals().get(set).size() == sets.get(set).definition().dimension());
  }

  private static Evidence completed(
      SetDefinition definition, Separation separation, int set, Resources resources) {
    RationalVector normal = separation.normals().get(set);
    Evidence given = separation.evidence().get(set);
    try {
      definition
          .checker()
          .checkLowerBound(normal, new LowerBound(separation.offsets().get(set), given), resources);
      return given;
    } catch (MissingDualSolution missing) {
      Optional<ExactOracle> oracle =
          normal.isZero() ? Optional.empty() : definition.exactOracle(resources);
      return oracle
          .flatMap(exact -> exact.minimize(normal).lowerBound())
          .or(() -> definition.lowerBound(normal, resources))
          .map(LowerBound::evidence)
          .orElse(given);
    } catch (Refutation | OracleFault other) {
      return given;
    }
  }
}
