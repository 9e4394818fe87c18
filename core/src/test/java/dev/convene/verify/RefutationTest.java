package dev.convene.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RefutationTest {

  @Test
  void aCheckPassesUnlessItIsRefuted() {
    assertThat(Refutation.passes(() -> Refutation.unless(true, "never"))).isTrue();
    assertThat(Refutation.passes(() -> Refutation.unless(false, "always"))).isFalse();
  }

  @Test
  void aFaultIsNoRefutation() {
    assertThatThrownBy(
            () ->
                Refutation.passes(
                    () -> {
                      throw new OracleFault("it broke");
                    }))
        .isInstanceOf(OracleFault.class);
  }
}
