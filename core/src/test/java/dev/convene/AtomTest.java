package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.exact.RationalVector;
import dev.convene.spi.Atom;
import org.junit.jupiter.api.Test;

/** The atoms that a set from outside makes. */
class AtomTest {
  @Test
  void aPointKeepsItsExactValue() {
    Atom atom = Atom.of(RationalVector.parse("1/3", "2"));
    assertThat(atom.exact()).isEqualTo(RationalVector.parse("1/3", "2"));
    assertThat(atom.toArray(2)).containsExactly(1.0 / 3, 2);
    assertThat(atom.dot(new double[] {0, 4})).isEqualTo(8);
    assertThat(atom.isRay()).isFalse();
  }

  @Test
  void atomsAreEqualOnlyIfTheyAreTheSameExactly() {
    Atom third = Atom.of(RationalVector.parse("1/3"));
    assertThat(third)
        .isEqualTo(Atom.of(RationalVector.parse("2/6")))
        .hasSameHashCodeAs(Atom.of(RationalVector.parse("2/6")))
        .isNotEqualTo(Atom.of(RationalVector.exactly(1.0 / 3)));
    assertThat(Atom.of(RationalVector.exactly(1)))
        .isNotEqualTo(Atom.ray(RationalVector.exactly(1)));
  }

  @Test
  void aRayOfAnyLengthFitsInDoubles() {
    Atom ray = Atom.ray(RationalVector.parse("-1e400", "0"));
    assertThat(ray.isRay()).isTrue();
    assertThat(ray.toArray(2)[0]).isBetween(-2.0, -0.5);
    assertThatThrownBy(() -> Atom.ray(RationalVector.zero(2)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
