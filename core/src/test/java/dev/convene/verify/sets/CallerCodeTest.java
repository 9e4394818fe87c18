package dev.convene.verify.sets;

import static dev.convene.verify.Facts.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.verify.OracleFault;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CallerCodeTest {

  @Test
  void anAnswerMustBeAPoint() {
    Map<String, double[]> answers =
        new HashMap<>(
            Map.of(
                "2 coordinates",
                new double[2],
                "NaN",
                new double[] {Double.NaN},
                "-1.0E301",
                new double[] {-1e301}));
    answers.put("null", null);
    answers.forEach(
        (words, answer) ->
            assertThatThrownBy(() -> CallerCode.ask(x -> answer, new double[1], "oracle"))
                .isInstanceOf(OracleFault.class)
                .hasMessageStartingWith("its oracle returned " + words));
    assertThatThrownBy(() -> CallerCode.ask(c -> null, v("1"))).isInstanceOf(OracleFault.class);
    assertThatThrownBy(() -> CallerCode.ask(c -> v("1 1"), v("1"))).isInstanceOf(OracleFault.class);
  }

  @Test
  void theCodeSharesNoArrayAndSeesNoNegativeZero() {
    double[] kept = {1e300};
    assertThat(CallerCode.ask(x -> kept, new double[1], "oracle"))
        .isEqualTo(kept)
        .isNotSameAs(kept);
    assertThat(CallerCode.ask(x -> x, new double[] {-0.0, 2}, "oracle"))
        .isEqualTo(new double[] {0.0, 2});
  }
}
