package dev.convene.linalg.lu;

/** The arithmetic that elimination needs, on numbers that are held in doubles. */
public interface Field {
  /** Floating point, in which a difference that is all rounding error counts as zero. */
  Field REALS =
      new Field() {
        @Override
        public double minusProduct(double a, double b, double c) {
          double difference = a - b * c;
          return Math.abs(difference) < 1e-14 * Math.abs(a) ? 0 : difference;
        }

        @Override
        public double reciprocal(double a) {
          return 1 / a;
        }

        @Override
        public double magnitude(double a) {
          return Math.abs(a);
        }
      };

  /** {@code a - b c}. */
  double minusProduct(double a, double b, double c);

  double reciprocal(double a);

  /** How good a pivot a number other than zero makes. */
  double magnitude(double a);
}
