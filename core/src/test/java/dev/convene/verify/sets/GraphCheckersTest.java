package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.bound;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.refutes;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.set.Evidence;
import dev.convene.verify.SetChecker;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GraphCheckersTest {
  /** A triangle with a tail. Its nodes are numbered 0 to 3 as they appear. */
  private static final int[][] EDGES = {{10, 20}, {20, 30}, {10, 30}, {30, 5}};

  private final SetChecker trees = new SpanningTreeChecker(EDGES);
  private final SetChecker matchings = new MatchingChecker(EDGES, Total.AT_MOST);
  private final SetChecker perfect = new MatchingChecker(EDGES, Total.EXACTLY);
  private final SetChecker paths = new PathChecker(EDGES, 10, 5);

  private static Evidence mix(String coefficients, String... subsets) {
    return evidence("coefficients", coefficients)
        .with("vertices", Stream.of(subsets).map(edges -> evidence("edges", edges)).toList());
  }

  private static Evidence duals(String duals, String parents, String potentials) {
    return evidence("duals", duals, "parents", parents, "potentials", potentials);
  }

  @Test
  void aMemberMixesVertices() {
    accepts(member(trees, "1 1/3 2/3 1", mix("1/3 2/3", "0 1 3", "3 2 0")));
    refutes("another point", member(trees, "1 1 1 1", mix("1", "0 1 3")));
    refutes("add up to 1", member(trees, "0 0 0 0", mix("")));
    refutes("lacks \"vertices\"", member(trees, "1 1 0 1"));
  }

  @Test
  void anEdgeIsAWholeNumberInRange() {
    for (String edge : List.of("-1", "4", "1/2", "1e-400", "4294967296")) {
      refutes("whole numbers from 0 to 3", member(matchings, "1 0 0 0", mix("1", edge)));
    }
  }

  @Test
  void aTreeSpansAndHasNoCycle() {
    refutes("not a vertex", member(trees, "1 1 1 0", mix("1", "0 1 2")));
    refutes("not a vertex", member(trees, "1 1 0 0", mix("1", "0 1")));
    refutes("not a vertex", member(trees, "1 0 0 1", mix("1", "0 0 3")));
  }

  @Test
  void aMatchingCoversNoNodeTwice() {
    accepts(member(matchings, "0 1/2 0 0", mix("1/2 1/2", "1", "")));
    accepts(member(perfect, "1 0 0 1", mix("1", "0 3")));
    refutes("not a vertex", member(matchings, "1 1 0 0", mix("1", "0 1")));
    refutes("not a vertex", member(perfect, "1 0 0 0", mix("1", "0")));
  }

  @Test
  void aPathRunsFromSourceToTargetWithNothingBeside() {
    accepts(member(paths, "1/2 1/2 1/2 1", mix("1/2 1/2", "3 1 0", "2 3")));
    refutes("not a vertex", member(paths, "1 1 0 0", mix("1", "0 1")));
    refutes("not a vertex", member(paths, "0 1 0 1", mix("1", "1 3")));
    refutes("not a vertex", member(paths, "1 0 1 1", mix("1", "0 2 3")));
  }

  @Test
  void potentialsBoundAPath() {
    assertLeast(paths, "1 2 5 4", "7", evidence("potentials", "1 2 4 8"));
    refutes("reduced cost", bound(paths, "1 2 5 4", "8", evidence("potentials", "1 2 4 9")));
  }

  @Test
  void nestedSetsBoundATree() {
    // The sets are {0, 1}, {0, 1, 2} and all nodes, as Kruskal's algorithm joins them.
    assertLeast(trees, "1 2 3 5", "8", duals("1 3 -5", "4 4 5 6 5 6 6", ""));
    assertLeast(trees, "1 2 3 5", "0", duals("0", "4 4 2 3 4", ""));
    refutes("reduced cost", bound(trees, "1 2 3 5", "9", duals("0 3 -5", "4 4 5 6 5 6 6", "")));
  }

  @Test
  void onlyTheSetOfAllNodesMayHaveANegativeDual() {
    refutes("a dual is negative", bound(trees, "1 0 0 0", "1", duals("-1", "4 4 2 3 4", "")));
    refutes(
        "a dual is negative",
        bound(matchings, "1 0 0 0", "1", duals("-1", "4 4 2 3 4", "0 0 0 0")));
  }

  @Test
  void theSetsMustFormAForestOverTheNodes() {
    refutes("holds no node", bound(trees, "0 0 0 0", "1", duals("1", "0 1 2 3 4", "")));
    refutes("later set", bound(trees, "0 0 0 0", "0", duals("", "1 1 2 3", "")));
    refutes("later set", bound(trees, "0 0 0 0", "0", duals("0 0", "4 4 5 5 5 4", "")));
    refutes("whole numbers", bound(trees, "0 0 0 0", "0", duals("0", "4 4 4 5 4", "")));
    refutes("has 4 entries", bound(trees, "0 0 0 0", "0", duals("0", "0 1 2 3", "")));
  }

  @Test
  void anOddSetBoundsAMatching() {
    assertLeast(matchings, "-2 -2 -2 -1", "-3", duals("2", "4 4 4 3 4", "0 0 0 -1"));
    refutes(
        "reduced cost", bound(matchings, "-2 -2 -2 -1", "-2", duals("2", "4 4 4 3 4", "0 0 0 0")));
  }

  @Test
  void onlyAPerfectMatchingMustPayEveryNode() {
    Evidence ones = duals("", "0 1 2 3", "1 1 1 1");
    assertLeast(perfect, "2 2 2 2", "4", ones);
    refutes("positive potential", bound(matchings, "2 2 2 2", "4", ones));
  }

  @Test
  void aMissingDualSolutionIsToldApartFromAWrongOne() {
    for (SetChecker set : List.of(trees, matchings, paths)) {
      assertThatThrownBy(bound(set, "0 0 0 0", "0")::run).isInstanceOf(MissingDualSolution.class);
    }
  }
}
