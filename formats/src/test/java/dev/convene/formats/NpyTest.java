package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NpyTest {
  @TempDir Path folder;

  private Input read(String type, boolean fortran, String shape, ByteBuffer data)
      throws IOException {
    return Input.read(Files.write(folder.resolve("a.npy"), array(type, fortran, shape, data)));
  }

  private static byte[] array(String type, boolean fortran, String shape, ByteBuffer data)
      throws IOException {
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (fortran ? "True" : "False")
            + ", 'shape': "
            + shape
            + ", }\n";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
            .getBytes(StandardCharsets.ISO_8859_1));
    bytes.write(data.array(), 0, data.position());
    return bytes.toByteArray();
  }

  private static ByteBuffer little() {
    return ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Test
  void readsEveryTypeExactly() throws IOException {
    Written.assertRows(
        read("<f8", false, "(1, 2)", little().putDouble(0.1).putDouble(-2)),
        new BigDecimal(0.1) + " -2");
    Written.assertRows(
        read(">f4", false, "(2, 1)", ByteBuffer.allocate(8).putFloat(0.1f).putFloat(3)),
        new BigDecimal(0.1f).toString(),
        "3");
    Written.assertRows(
        read("<f2", false, "(2,)", little().putShort((short) 0xc100).putShort((short) 1)),
        "-2.5 1/16777216");
    Written.assertRows(
        read("<i8", false, "(1, 2)", little().putLong((1L << 53) + 1).putLong(-7)),
        "9007199254740993 -7");
    Written.assertRows(read("<u8", false, "(1, 1)", little().putLong(-1)), "18446744073709551615");
    Written.assertRows(read("|u1", false, "(1, 1)", little().put((byte) 200)), "200");
    Written.assertRows(read("<i2", false, "(1, 1)", little().putShort((short) -200)), "-200");
  }

  @Test
  void transposesFortranOrder() throws IOException {
    ByteBuffer data = little();
    IntStream.range(0, 10_000).forEach(data::putInt);
    Written.assertRows(
        read("<i4", true, "(5000, 2)", data),
        IntStream.range(0, 5000).mapToObj(i -> i + " " + (5000 + i)).toArray(String[]::new));
  }

  @Test
  void refusesWhatIsNotAWholeTableOfNumbers() {
    assertThatThrownBy(
            () -> read("<f8", false, "(1, 2)", little().putDouble(1).putDouble(Double.NaN)))
        .hasMessageContainingAll("a.npy", "[0, 1] is NaN");
    assertThatThrownBy(() -> read("<f8", false, "(2000000000, 9)", little().putDouble(1)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read("<f8", false, "(1, 1)", little().putDouble(1).putDouble(1)))
        .hasMessageContaining("more data");
    assertThatThrownBy(() -> read("<f8", false, "(0, 2)", little())).hasMessageContaining("empty");
    assertThatThrownBy(() -> read("<f8", false, "(1, 1, 1)", little().putDouble(1)))
        .hasMessageContaining("shape");
    assertThatThrownBy(() -> read("|O", false, "(1, 1)", little()))
        .hasMessageContaining("must hold floats");
  }

  @Test
  void nanIsAGapOrLeavesOutItsRow() throws IOException {
    ByteBuffer data = little().putDouble(1).putDouble(Double.NaN).putDouble(0.5).putDouble(4);
    Path file = Files.write(folder.resolve("a.npy"), array("<f8", false, "(2, 2)", data));
    assertThat(Table.readWithGaps(file, ReadOptions.defaults()).toArray()[0][1]).isNaN();
    Input input = Input.read(file, ReadOptions.defaults().skippingIncompleteRows());
    Written.assertRows(input, "0.5 4");
    assertThat(input.notes()).singleElement().asString().contains("row 0");
  }

  @Test
  void anArchiveGivesItsOnlyArrayOrTheOneThatIsNamed() throws IOException {
    byte[] points = array("<i4", false, "(2, 1)", little().putInt(3).putInt(8));
    byte[] words =
        array("<U2", false, "(2,)", little().putInt('a').putInt(0).putInt('n').putInt('o'));
    Path file = folder.resolve("a.npz");
    Written.assertRows(Input.read(Archives.write(file, Map.of("X.npy", points))), "3", "8");
    Archives.write(file, Map.of("X.npy", points, "y.npy", words));
    assertThatThrownBy(() -> Input.read(file)).hasMessageContainingAll("\"X\", \"y\"", "--array");
    Written.assertRows(Input.read(file, ReadOptions.defaults().withArray("X")), "3", "8");
    assertThat(Table.readLabelled(file, ReadOptions.defaults(), "y").labels())
        .containsExactly("a", "no");
    Archives.write(file, Map.of("X.npy", points, "y.npy", points));
    assertThat(Table.readLabelled(file, ReadOptions.defaults(), "y").labels())
        .containsExactly("3", "8");
  }

  private Table labelled(String type, String shape, ByteBuffer labels, ReadOptions options)
      throws IOException {
    byte[] points = array("<i4", false, "(4, 1)", little().putInt(3).putInt(8).putInt(1).putInt(2));
    Path file =
        Archives.write(
            folder.resolve("a.npz"),
            Map.of("X.npy", points, "y.npy", array(type, false, shape, labels)));
    return Table.readLabelled(file, options, "y");
  }

  @Test
  void labelsAreOneForEachRowAndMayBeMissing() throws IOException {
    ReadOptions plain = ReadOptions.defaults();
    ByteBuffer bytes = little().put("abab".getBytes(StandardCharsets.US_ASCII));
    assertThat(labelled("|S1", "(4, 1)", bytes, plain).labels())
        .containsExactly("a", "b", "a", "b");
    assertThatThrownBy(() -> labelled("|u1", "(2, 2)", bytes, plain))
        .hasMessageContaining("is a matrix");
    assertThatThrownBy(() -> labelled("|O", "(4,)", bytes, plain))
        .hasMessageContaining("astype(str)");
    ByteBuffer floats = little().putDouble(0.1).putDouble(Double.NaN).putDouble(2).putDouble(2);
    assertThatThrownBy(() -> labelled("<f8", "(4,)", floats, plain))
        .hasMessageContainingAll("row 1", "--skip-incomplete");
    assertThat(labelled("<f8", "(4,)", floats, plain.skippingIncompleteRows()).labels())
        .containsExactly("0.1", "2", "2");
  }
}
