package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.refutes;
import static dev.convene.verify.Facts.v;

import org.junit.jupiter.api.Test;

class PermutahedronCheckersTest {

  @Test
  void theValuesMajoriseAMember() {
    PermutahedronChecker set = new PermutahedronChecker(v("1 2 4"));
    accepts(member(set, "4 1 2"));
    accepts(member(set, "3 1 3"));
    refutes("too much", member(set, "1 5 1"));
    refutes("too much", member(set, "3.5 0 3.5"));
    refutes("another sum", member(set, "2 2 2"));
    assertLeast(set, "1 -1 3", "1");
  }

  @Test
  void signsDoNotCountInTheSignedOne() {
    SignedPermutahedronChecker set = new SignedPermutahedronChecker(v("0 1 2"));
    accepts(member(set, "-1 1 -1"));
    refutes("too much", member(set, "-1 1 -1.1"));
    refutes("too much", member(set, "-2.1 0 0"));
    assertLeast(set, "2 -5 1", "-12");
  }
}
