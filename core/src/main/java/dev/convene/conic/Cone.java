package dev.convene.conic;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;

/**
 * A cone that some consecutive variables or rows of a program lie in.
 *
 * @param order the number of rows of a semidefinite matrix, and otherwise the number of entries
 */
public record Cone(Kind kind, int order) {
  /** A matrix is stored as its lower triangle, row after row. */
  public enum Kind {
    FREE,
    ZERO,
    NON_NEGATIVE,
    /** The first entry is at least the length of the others. */
    SECOND_ORDER,
    SEMIDEFINITE,
    /**
     * The same with the entries off the diagonal doubled, which makes it the dual under the plain
     * inner product.
     */
    SEMIDEFINITE_DUAL
  }

  public static Cone nonNegative(int size) {
    return new Cone(Kind.NON_NEGATIVE, size);
  }

  public static Cone secondOrder(int size) {
    return new Cone(Kind.SECOND_ORDER, size);
  }

  public static Cone semidefinite(int order) {
    return new Cone(order == 1 ? Kind.NON_NEGATIVE : Kind.SEMIDEFINITE, order);
  }

  /** Where the entry in this row and column of a matrix is stored. */
  public static int place(int row, int column) {
    int high = Math.max(row, column);
    return high * (high + 1) / 2 + Math.min(row, column);
  }

  boolean isMatrix() {
    return kind == Kind.SEMIDEFINITE || kind == Kind.SEMIDEFINITE_DUAL;
  }

  boolean isLinear() {
    return kind == Kind.FREE || kind == Kind.ZERO || kind == Kind.NON_NEGATIVE;
  }

  public int size() {
    return isMatrix() ? order * (order + 1) / 2 : order;
  }

  Cone dual() {
    return new Cone(
        switch (kind) {
          case FREE -> Kind.ZERO;
          case ZERO -> Kind.FREE;
          case SEMIDEFINITE -> Kind.SEMIDEFINITE_DUAL;
          case SEMIDEFINITE_DUAL -> Kind.SEMIDEFINITE;
          case NON_NEGATIVE, SECOND_ORDER -> kind;
        },
        order);
  }

  /** The whole symmetric matrix, row after row, from its stored entries. */
  public RationalVector matrix(RationalVector stored) {
    boolean halved = kind == Kind.SEMIDEFINITE_DUAL;
    return Exact.over(
        halved ? stored.denominator().shiftLeft(1) : stored.denominator(),
        order * order,
        at ->
            stored
                .numerator(place(at / order, at % order))
                .shiftLeft(halved && at % (order + 1) == 0 ? 1 : 0));
  }
}
