package dev.convene.formats.source;

import dev.convene.formats.Description;
import dev.convene.formats.text.Messages;
import java.util.ArrayList;
import java.util.List;

/** Counts the rows that are left out for one reason, and remembers where the first ones stand. */
public final class SkippedLines {
  private static final int MOST_KEPT = 1000;

  private final String reason;
  private final List<Long> places = new ArrayList<>();
  private long count;

  public SkippedLines(String reason) {
    this.reason = reason;
  }

  public void add(long place) {
    if (count++ < MOST_KEPT) {
      places.add(place);
    }
  }

  public long count() {
    return count;
  }

  /** Such as "lines 3, 8". */
  public String where(String noun) {
    return noun + (count == 1 ? " " : "s ") + Messages.list(places, count);
  }

  /** Empty if no row was left out. */
  public List<Description.SkippedRows> described() {
    return count == 0
        ? List.of()
        : List.of(new Description.SkippedRows(count, List.copyOf(places), reason));
  }
}
