package dev.convene.formats.source;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a file calls its columns, or its rows.
 *
 * @param list empty if it does not name them
 * @param indicators those that stand for a level of a category. Another file may lack them.
 * @param doubtful whether they may be no names at all: the words of a comment, or row numbers
 */
public record Names(List<String> list, Set<String> indicators, boolean doubtful) {
  public static final Names NONE = of(List.of());

  public static Names of(List<String> list) {
    return new Names(list, Set.of(), false);
  }

  public static Names doubtful(List<String> list) {
    return new Names(list, Set.of(), true);
  }

  public boolean isEmpty() {
    return list.isEmpty();
  }

  /** The same for names that differ only in case, or as R rewrites them: X2019, sepal.length. */
  public static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s._()\\[\\]/]+", "");
  }

  /** For each of these names, its position in {@code other}, if both hold the same ones. */
  public static Optional<int[]> permutation(List<String> wanted, List<String> other) {
    if (wanted.size() != other.size()) {
      return Optional.empty();
    }
    return positions(wanted, other)
        .or(() -> positions(keys(wanted), keys(other)))
        .or(() -> positions(wanted, withoutPrefixOfR(other)))
        .or(() -> positions(withoutPrefixOfR(wanted), other))
        .or(() -> positions(asInR(wanted), other))
        .or(() -> positions(wanted, asInR(other)));
  }

  static List<String> keys(List<String> names) {
    return names.stream().map(Names::key).toList();
  }

  /** As make.names rewrites them, which read.csv applies to every header. */
  private static List<String> asInR(List<String> names) {
    return names.stream()
        .map(name -> name.matches("(?s)(\\p{L}|\\.(?![0-9])).*") ? name : "X" + name)
        .map(name -> name.replaceAll("[^\\p{L}0-9._]", "."))
        .toList();
  }

  private static List<String> withoutPrefixOfR(List<String> names) {
    return names.stream().map(name -> name.replaceFirst("^X(?=[0-9])", "")).toList();
  }

  private static Optional<int[]> positions(List<String> wanted, List<String> other) {
    int[] positions = new int[wanted.size()];
    if (wanted.equals(other)) {
      Arrays.setAll(positions, j -> j);
      return Optional.of(positions);
    }
    Map<String, Integer> unused = new HashMap<>();
    for (int j = 0; j < other.size(); j++) {
      unused.put(other.get(j), j);
    }
    for (int j = 0; j < positions.length; j++) {
      Integer found = unused.remove(wanted.get(j));
      if (found == null) {
        return Optional.empty();
      }
      positions[j] = found;
    }
    return Optional.of(positions);
  }

  /** Whether a program made them up by counting: 0, 1, 2 in pandas, V1, V2 in R, _c0 in Spark. */
  public boolean isNumbering() {
    for (String prefix : List.of("", "V", "_c", "Var", "Column")) {
      for (int start = 0; start <= 1; start++) {
        int j = 0;
        while (j < list.size() && list.get(j).equals(prefix + (start + j))) {
          j++;
        }
        if (j == list.size()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Without the indicators. */
  List<String> ordinary() {
    return indicators.isEmpty()
        ? list
        : list.stream().filter(name -> !indicators.contains(name)).toList();
  }
}
