package dev.convene.algorithm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** In which order one iteration visits the sets. */
public enum SweepOrder {
  CYCLIC,
  RANDOM,
  /** All sets step from the same point. */
  FULL,
  MOST_VIOLATED;

  /** Every set once: shuffled if random, otherwise as given. */
  public int[] sweep(int count, Random random) {
    List<Integer> sets = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    if (this == RANDOM) {
      Collections.shuffle(sets, random);
    }
    return sets.stream().mapToInt(Integer::intValue).toArray();
  }
}
