package consumer;

import dev.convene.Convene;
import dev.convene.MatrixSets;
import dev.convene.Sets;
import dev.convene.exact.Rational;
import dev.convene.formats.Input;
import dev.convene.set.ConvexSet;
import java.nio.file.Path;

/** Prints verdicts that need the readers, the linear algebra, and a set of its own. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] args) {
    System.out.println(Convene.intersect(Input.read(Path.of(args[0])).sets().get(0)).verdict());
    System.out.println(
        Convene.intersect(MatrixSets.birkhoff(3), MatrixSets.spectrahedron(3, Rational.of(4)))
            .verdict());
    ConvexSet own = ConvexSet.of("segment", new Segment());
    System.out.println(Convene.intersect(own, Sets.simplex(2)).verdict());
    System.out.println(Convene.intersect(own, Sets.point(1, 0)).verdict());
  }
}
