package dev.convene.set;

import dev.convene.exact.RationalVector;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Exact weights on some of a set's points. For a hull, a key is a row counted from 0. */
public final class Weights {
  private final long[] keys;
  private final RationalVector values;

  private Weights(long[] keys, RationalVector values) {
    this.keys = keys;
    this.values = values;
  }

  /**
   * {@return weights that pair each key with a value}
   *
   * @param keys the points that have a weight, all different
   * @param values one weight for each key
   */
  public static Weights of(long[] keys, RationalVector values) {
    if (keys.length != values.size()) {
      throw new IllegalArgumentException(keys.length + " keys for " + values.size() + " weights");
    }
    Set<Long> seen = new HashSet<>();
    for (long key : keys) {
      if (!seen.add(key)) {
        throw new IllegalArgumentException("the key " + key + " is repeated");
      }
    }
    return new Weights(keys.clone(), values);
  }

  /** {@return the number of weights} */
  public int size() {
    return keys.length;
  }

  /**
   * {@return the key of one weight}
   *
   * @param index its position in {@link #values}
   */
  public long key(int index) {
    return keys[index];
  }

  /** {@return the weights, in the order of the keys} */
  public RationalVector values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Weights that
        && Arrays.equals(keys, that.keys)
        && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(keys) + values.hashCode();
  }

  @Override
  public String toString() {
    return Arrays.toString(keys) + " -> " + values;
  }
}
