package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.LinearObjective;
import dev.convene.Sets;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.set.ConvexSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An added format that is known by its content, and gives sets. */
public class FileFormatTest {
  @TempDir Path folder;

  /** The word INTERVAL and two ends. It is listed among this module's test resources. */
  public static final class Intervals implements FileFormat {
    @Override
    public String name() {
      return "interval";
    }

    @Override
    public List<String> endings() {
      return List.of("csv");
    }

    @Override
    public boolean recognizes(byte[] head) {
      return new String(head, StandardCharsets.US_ASCII).startsWith("INTERVAL ");
    }

    @Override
    public FileContent read(InputStream bytes, String file) throws IOException {
      String[] words = new String(bytes.readAllBytes(), StandardCharsets.US_ASCII).split(" ");
      ConvexSet set =
          Sets.box(List.of(Interval.of(Rational.parse(words[1]), Rational.parse(words[2]))));
      return FileContent.model(List.of(set), LinearObjective.maximize(RationalVector.exactly(1)));
    }
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void itsSetsAndObjectiveAreRead() throws IOException {
    Input input = Input.read(file("a", "INTERVAL 2 5"));
    assertThat(input.description().format()).isEqualTo("interval");
    assertThat(ModelTest.solve(input).value()).hasValue(5);
  }

  @Test
  void aBadFileIsNamed() {
    assertThatThrownBy(() -> Input.read(file("bad", "INTERVAL 2 five")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bad: is not valid as interval");
    assertThatThrownBy(() -> Table.read(file("a", "INTERVAL 2 5"), ReadOptions.defaults()))
        .hasMessageContaining("is a model");
  }

  @Test
  void aBuiltInEndingCannotBeTakenOver() throws IOException {
    Written.assertRows(Input.read(file("a.csv", "2,5")), "2 5");
  }
}
