package dev.convene.exact.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import dev.convene.run.control.RunResources;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SparseSystemsTest {
  private static final RunResources RESOURCES = RunResources.unlimited(1);

  private static Rational number(int bits, Random random) {
    BigInteger size = new BigInteger(bits, random).add(BigInteger.ONE);
    return Rational.of(
        random.nextBoolean() ? size : size.negate(), BigInteger.valueOf(1 + random.nextInt(3)));
  }

  private static List<Map<Integer, Rational>> equations(
      int height, int width, int perRow, Supplier<Rational> entry, Random random) {
    List<Map<Integer, Rational>> equations = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      Map<Integer, Rational> equation = new HashMap<>();
      random.ints(perRow, 0, width).forEach(j -> equation.put(j, entry.get()));
      equations.add(equation);
    }
    return equations;
  }

  private static RationalVector times(List<Map<Integer, Rational>> equations, RationalVector x) {
    return Exact.sparseProducts(
        equations.stream().map(equation -> SparseVector.of(x.size(), equation)).toList(), x);
  }

  @Property(seed = "1", tries = 400)
  void agreesWithTheDenseSolverOnAnyShapeAndRank(@ForAll long seed) {
    Random random = new Random(seed);
    int height = 1 + random.nextInt(14);
    int width = 1 + random.nextInt(random.nextBoolean() ? 14 : 40);
    int bits = random.nextBoolean() ? 1 : 1 + random.nextInt(300);
    List<Map<Integer, Rational>> equations =
        equations(height, width, random.nextInt(7), () -> number(bits, random), random);
    RationalVector right =
        random.nextBoolean()
            ? times(equations, Exact.vector(width, j -> number(200, random)))
            : Exact.vector(height, i -> Rational.of(random.nextInt(3)));
    List<RationalVector> columns =
        IntStream.range(0, width)
            .mapToObj(
                j -> Exact.vector(height, i -> equations.get(i).getOrDefault(j, Rational.ZERO)))
            .toList();
    assertThat(
            SparseSystems.solve(equations, right, width, RESOURCES).map(x -> times(equations, x)))
        .isEqualTo(LinearSystems.solve(columns, right, RESOURCES).map(x -> right));
  }

  @Test
  void aSmallRightSideHasASmallSolution() {
    Random random = new Random(2);
    List<Map<Integer, Rational>> equations =
        equations(120, 900, 40, () -> Rational.parse("1e-" + 3 * random.nextInt(5)), random);
    RationalVector right = Exact.vector(120, i -> Rational.of(random.nextInt(3) - 1, 1L << 50));
    RationalVector solution = SparseSystems.solve(equations, right, 900, RESOURCES).orElseThrow();
    assertThat(times(equations, solution)).isEqualTo(right);
    assertThat(Vectors.largestMagnitude(solution.toDoubles())).isLessThan(0x1p-43);
  }

  @Test
  void equationsThatDoublesCannotTellApartAreSolved() {
    Rational nearlyOne = Rational.ONE.add(Rational.parse("1e-30"));
    List<Map<Integer, Rational>> equations =
        List.of(Map.of(0, Rational.ONE, 1, Rational.ONE), Map.of(0, Rational.ONE, 1, nearlyOne));
    assertThat(SparseSystems.solve(equations, RationalVector.parse("0", "1"), 2, RESOURCES))
        .contains(RationalVector.parse("-1e30", "1e30"));
  }

  @Test
  void ofTwoUnknownsThatServeAlikeTheEarlierMoves() {
    List<Map<Integer, Rational>> equations =
        List.of(Map.of(0, Rational.ONE, 2, Rational.ONE), Map.of(1, Rational.ONE, 3, Rational.ONE));
    assertThat(SparseSystems.solve(equations, RationalVector.parse("5", "7"), 4, RESOURCES))
        .contains(RationalVector.parse("5", "7", "0", "0"));
  }

  @Test
  void aCoefficientMayBeThePrime() {
    long prime = WordModulus.forTerms(1).prime;
    assertThat(
            SparseSystems.solve(
                List.of(Map.of(0, Rational.of(prime))), RationalVector.parse("1"), 1, RESOURCES))
        .contains(RationalVector.of(Rational.of(1, prime)));
  }

  @Test
  void theLongestSumsOfProductsAreReducedRightly() {
    for (int terms : new int[] {1, 15_000, 300_000}) {
      WordModulus modulus = WordModulus.forTerms(terms);
      BigInteger prime = BigInteger.valueOf(modulus.prime);
      assertThat(prime.isProbablePrime(50)).isTrue();
      long half = modulus.prime / 2;
      long sum =
          modulus.reduce(
              terms * WordModulus.high(modulus.raised(half), half - 1), terms * half * (half - 1));
      BigInteger expected =
          LongStream.of(terms, half, half - 1)
              .mapToObj(BigInteger::valueOf)
              .reduce(BigInteger.ONE, BigInteger::multiply);
      assertThat(BigInteger.valueOf(sum).mod(prime)).isEqualTo(expected.mod(prime));
    }
  }

  @Property(seed = "3", tries = 200)
  void digitsGiveTheNumberBack(@ForAll long seed) {
    Random random = new Random(seed);
    Radix radix = new Radix(WordModulus.forTerms(1));
    BigInteger value = number(1 + random.nextInt(1 << random.nextInt(15)), random).numerator();
    assertThat(radix.value(radix.digits(value))).isEqualTo(value);
  }
}
