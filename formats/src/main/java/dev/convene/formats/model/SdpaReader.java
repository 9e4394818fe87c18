package dev.convene.formats.model;

import dev.convene.MatrixSets;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Source;
import dev.convene.set.ConvexSet;
import dev.convene.sets.Require;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads SDPA's sparse format as the semidefinite {@code Y} with {@code <F_i, Y> = c_i}, on which
 * {@code <F_0, Y>} is to be maximised. That optimum is the one that SDPLIB lists.
 */
public final class SdpaReader {
  private static final Pattern PUNCTUATION = Pattern.compile("[,(){}]");

  private static final int ENTRY_FIELDS = 5;

  private final Source source;
  private final BufferedReader text;
  private final Deque<Card> entriesOfLine = new ArrayDeque<>();
  private long line;

  private SdpaReader(Source source) throws IOException {
    this.source = source;
    this.text = source.text();
  }

  public static Contents read(Source source) throws IOException {
    return new SdpaReader(source).program().asMatrices();
  }

  /** The other side: the x for which {@code sum x_i F_i - F_0} is semidefinite. */
  public static Contents readAsLmi(Source source) throws IOException {
    return new SdpaReader(source).program().asLmi();
  }

  private @Nullable Card next() throws IOException {
    for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
      line++;
      // Header lines may end in a remark such as "= mDIM".
      List<String> words =
          Card.words(PUNCTUATION.matcher(raw.replaceFirst("=.*", "")).replaceAll(" "));
      if (!words.isEmpty() && !words.get(0).startsWith("\"") && !words.get(0).startsWith("*")) {
        return new Card(source, line, words);
      }
    }
    return null;
  }

  /** This many numbers, which may run over several lines. Tokens after the last are a remark. */
  private Card take(int count, String what) throws IOException {
    List<String> fields = new ArrayList<>();
    while (fields.size() < count) {
      Card card = next();
      if (card == null) {
        throw source.error(Math.max(1, line), "the file ends before " + what);
      }
      fields.addAll(card.fields());
    }
    if (fields.size() > count && isNumeric(fields.get(count))) {
      throw source.error(line, "expected " + count + " numbers for " + what + ", but found more");
    }
    return new Card(source, line, fields);
  }

  private static boolean isNumeric(String word) {
    return "-+.0123456789".indexOf(word.charAt(0)) >= 0;
  }

  /** A line may hold several entries, and then a remark. */
  private @Nullable Card nextEntry() throws IOException {
    if (entriesOfLine.isEmpty()) {
      Card card = next();
      for (int at = 0;
          card != null && at < card.size() && (at == 0 || isNumeric(card.field(at)));
          at += ENTRY_FIELDS) {
        if (at + ENTRY_FIELDS > card.size()) {
          throw card.error("an entry needs five numbers: matrix, block, row, column and value");
        }
        entriesOfLine.add(new Card(source, line, card.fields().subList(at, at + ENTRY_FIELDS)));
      }
    }
    return entriesOfLine.poll();
  }

  private SdpaProgram program() throws IOException {
    int count =
        take(1, "the number of constraints")
            .whole(0, 1, Require.LARGEST_DIMENSION, "the number of constraints");
    int blocks =
        take(1, "the number of blocks")
            .whole(0, 1, Require.LARGEST_DIMENSION, "the number of blocks");
    Card structure = take(blocks, "the sizes of the blocks");
    int[] sizes =
        IntStream.range(0, blocks)
            .map(
                block ->
                    structure.whole(
                        block,
                        -Require.LARGEST_DIMENSION,
                        Require.LARGEST_DIMENSION,
                        "a block's size"))
            .toArray();
    ConvexSet cone;
    try {
      cone = MatrixSets.semidefinite(sizes);
    } catch (IllegalArgumentException e) {
      throw structure.error(String.valueOf(e.getMessage()));
    }
    Card values = take(count, "the right-hand sides");
    RationalVector right = Exact.vector(count, values::number);
    return new SdpaProgram(
        source.name(),
        cone,
        sizes,
        entries(count, sizes).stream()
            .map(entries -> SparseVector.of(cone.dimension(), entries))
            .toList(),
        right);
  }

  private List<Map<Integer, Rational>> entries(int count, int[] sizes) throws IOException {
    int[] offsets = new int[sizes.length];
    for (int block = 1; block < sizes.length; block++) {
      offsets[block] =
          offsets[block - 1]
              + (sizes[block - 1] < 0 ? -sizes[block - 1] : sizes[block - 1] * sizes[block - 1]);
    }
    List<Map<Integer, Rational>> matrices =
        Stream.<Map<Integer, Rational>>generate(HashMap::new).limit(count + 1L).toList();
    for (Card card = nextEntry(); card != null; card = nextEntry()) {
      Map<Integer, Rational> matrix = matrices.get(card.whole(0, 0, count, "the matrix"));
      int block = card.whole(1, 1, sizes.length, "the block") - 1;
      int size = sizes[block];
      int i = card.whole(2, 1, Math.abs(size), "the row") - 1;
      int j = card.whole(3, 1, Math.abs(size), "the column") - 1;
      if (size < 0 && i != j) {
        throw card.error("the entry lies off the diagonal of a diagonal block");
      }
      if (matrix.put(offsets[block] + Math.max(0, size) * i + j, card.number(4)) != null) {
        throw card.error("the entry, or its mirror image, is given twice");
      }
      matrix.put(offsets[block] + Math.max(0, size) * j + i, card.number(4));
    }
    return matrices;
  }
}
