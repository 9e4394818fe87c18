package dev.convene.formats.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Puts a user's own words into one-line messages. */
public final class Messages {
  private static final int MOST_LISTED = 8;

  private Messages() {}

  /**
   * {@return the text in quotes, fit for a one-line message}
   *
   * @param text from a file
   */
  public static String quote(String text) {
    String shown = text.length() > 40 ? text.substring(0, 37) + "..." : text;
    StringBuilder safe = new StringBuilder("\"");
    for (int i = 0; i < shown.length(); i++) {
      safe.append(Character.isISOControl(shown.charAt(i)) ? ' ' : shown.charAt(i));
    }
    return safe.append('"').toString();
  }

  /**
   * {@return the first few of the texts, each in quotes}
   *
   * @param texts from a file
   */
  public static String quoteAll(List<String> texts) {
    return list(texts.stream().limit(MOST_LISTED).map(Messages::quote).toList(), texts.size());
  }

  /**
   * {@return the first few items, and how many more there are}
   *
   * @param items at least the first few
   * @param count of all items
   */
  public static String list(List<?> items, long count) {
    StringJoiner text = new StringJoiner(", ");
    int listed = Math.min(items.size(), MOST_LISTED);
    for (Object item : items.subList(0, listed)) {
      text.add(item.toString());
    }
    return text + (count > listed ? " and " + (count - listed) + " more" : "");
  }

  /**
   * {@return words such as "1 row" and "2 rows"}
   *
   * @param count how many
   * @param noun in the singular
   */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /**
   * {@return a clause that names the nearest valid word, or nothing if there is none}
   *
   * @param wrong what was written
   * @param valid what could have been meant
   */
  public static String suggestion(String wrong, Collection<String> valid) {
    String word = wrong.substring(0, Math.min(wrong.length(), 100)).toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : valid) {
      int edits = edits(word, candidate.toLowerCase(Locale.ROOT));
      if (edits < least && !candidate.isEmpty()) {
        nearest = candidate;
        least = edits;
      }
    }
    return nearest == null ? "" : "; the nearest is " + quote(nearest);
  }

  private static int edits(String a, String b) {
    int[] costs = new int[b.length() + 1];
    Arrays.setAll(costs, j -> j);
    for (int i = 0; i < a.length(); i++) {
      int diagonal = costs[0]++;
      for (int j = 1; j < costs.length; j++) {
        int replace = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replace, 1 + Math.min(costs[j], costs[j - 1]));
      }
    }
    return costs[b.length()];
  }
}
