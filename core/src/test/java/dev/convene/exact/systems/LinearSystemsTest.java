package dev.convene.exact.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.control.RunResources;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LinearSystemsTest {
  private static final RunResources RESOURCES = RunResources.unlimited(1_000_000);

  private static RationalVector random(int size, int bits, Random random) {
    BigInteger[] numerators = new BigInteger[size];
    Arrays.setAll(
        numerators, j -> new BigInteger(bits, random).subtract(new BigInteger(bits, random)));
    return RationalVector.of(numerators, BigInteger.valueOf(1 + random.nextInt(50)));
  }

  private static List<RationalVector> columns(int height, int bits, Random random) {
    return Stream.generate(() -> random(height, bits, random))
        .limit(1 + random.nextInt(10))
        .toList();
  }

  @Property(seed = "1", tries = 300)
  void solvesConsistentSystemsOfAnyShapeAndRank(@ForAll long seed) {
    Random random = new Random(seed);
    List<RationalVector> columns =
        columns(1 + random.nextInt(10), random.nextBoolean() ? 1 : 1 + random.nextInt(200), random);
    RationalVector target = RationalVector.combination(random(columns.size(), 70, random), columns);
    assertThat(
            RationalVector.combination(
                LinearSystems.solve(columns, target, RESOURCES).orElseThrow(), columns))
        .isEqualTo(target);
  }

  @Property(seed = "2", tries = 300)
  void leastSquaresLeavesAnOrthogonalResidual(@ForAll long seed) {
    Random random = new Random(seed);
    int height = 1 + random.nextInt(10);
    List<RationalVector> columns = columns(height, random.nextBoolean() ? 1 : 90, random);
    RationalVector target = random(height, 300, random);
    RationalVector rest =
        target.subtract(
            RationalVector.combination(
                LinearSystems.leastSquares(columns, target, RESOURCES), columns));
    assertThat(columns).allMatch(column -> column.dot(rest).signum() == 0);
    assertThat(LinearSystems.solve(columns, target, RESOURCES).isPresent())
        .isEqualTo(rest.isZero());
  }

  @Test
  void survivesEntriesOfThousandsOfDigits() {
    Random random = new Random(3);
    List<RationalVector> columns = List.of(random(2, 40_000, random), random(2, 40_000, random));
    RationalVector target = random(2, 10, random);
    assertThat(
            RationalVector.combination(
                LinearSystems.solve(columns, target, RESOURCES).orElseThrow(), columns))
        .isEqualTo(target);
  }

  @Test
  void survivesAMultipleOfItsPrime() {
    RationalVector column = RationalVector.of(Rational.of(Modulus.forTerms(1).prime));
    assertThat(LinearSystems.leastSquares(List.of(column), column, RESOURCES))
        .isEqualTo(RationalVector.exactly(1));
  }

  @Property(seed = "5", tries = 30)
  void recoversUnknownsWhoseDenominatorsAreUnrelated(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(6);
    Rational[] unknowns = new Rational[size];
    List<RationalVector> columns = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      Rational[] column = new Rational[size];
      Arrays.fill(column, Rational.ZERO);
      column[j] = Rational.of(new BigInteger(1 + random.nextInt(900), random).add(BigInteger.ONE));
      columns.add(RationalVector.of(column));
      unknowns[j] = Rational.of(-7).divide(column[j]);
    }
    assertThat(LinearSystems.solve(columns, Exact.constant(size, Rational.of(-7)), RESOURCES))
        .contains(RationalVector.of(unknowns));
  }
}
