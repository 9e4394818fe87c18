package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.convene.Convene;
import dev.convene.Optimum;
import dev.convene.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SdpaSidesTest {
  @TempDir Path folder;

  /** The least x for which x I - [2 1; 1 2] is semidefinite is the eigenvalue 3. */
  @Test
  void bothSidesHaveTheSameOptimumAndSayWhichTheyAre() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("eigenvalue.dat-s"),
            "1\n1\n2\n1\n0 1 1 1 2\n0 1 1 2 1\n0 1 2 2 2\n1 1 1 1 1\n1 1 2 2 1\n");
    Input matrices = Input.read(file);
    Input lmi = Input.read(file, ReadOptions.defaults().asLmi());
    assertThat(matrices.sets().get(0).dimension()).isEqualTo(4);
    assertThat(lmi.sets().get(0).dimension()).isEqualTo(1);
    assertThat(matrices.notes()).singleElement().asString().contains("semidefinite Y", "--lmi");
    assertThat(lmi.notes()).singleElement().asString().contains("the x for which");
    for (Input side : new Input[] {matrices, lmi}) {
      Optimum optimum =
          Convene.optimize(side.objective().orElseThrow(), side.sets(), Options.defaults());
      assertThat(optimum.isProved()).isTrue();
      assertThat(optimum.value().orElseThrow()).isCloseTo(3, within(1e-8));
    }
  }
}
