package dev.convene.algorithm.frankwolfe;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.spi.Atom;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One atom of each set, laid end to end: an atom of their product. */
record Tuple(List<Atom> atoms, List<Integer> offsets) implements Atom {
  private double[] part(int set, double[] vector) {
    return Arrays.copyOfRange(vector, offsets.get(set), offsets.get(set + 1));
  }

  @Override
  public double dot(double[] direction) {
    return dot(cut(direction));
  }

  double[][] cut(double[] direction) {
    return IntStream.range(0, atoms.size())
        .mapToObj(set -> part(set, direction))
        .toArray(double[][]::new);
  }

  /** For a direction that is already cut into its parts. */
  double dot(double[][] parts) {
    double sum = 0;
    for (int set = 0; set < parts.length; set++) {
      sum += atoms.get(set).dot(parts[set]);
    }
    return sum;
  }

  @Override
  public void addTo(double[] target, double weight) {
    for (int set = 0; set < atoms.size(); set++) {
      double[] part = part(set, target);
      atoms.get(set).addTo(part, weight);
      System.arraycopy(part, 0, target, offsets.get(set), part.length);
    }
  }

  @Override
  public RationalVector exact() {
    return Exact.concatenate(atoms.stream().map(Atom::exact).toList());
  }
}
