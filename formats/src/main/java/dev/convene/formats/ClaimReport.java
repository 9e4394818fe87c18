package dev.convene.formats;

import java.util.List;
import java.util.Optional;

/** What a check of saved results found. */
public final class ClaimReport {
  private final Optional<String> objection;
  private final List<String> unchecked;

  ClaimReport(Optional<String> objection, List<String> unchecked) {
    this.objection = objection;
    this.unchecked = List.copyOf(unchecked);
  }

  /** {@return the first claim that fails, in words; empty if the results are accepted} */
  public Optional<String> objection() {
    return objection;
  }

  /**
   * {@return the claims that were neither confirmed nor refuted, because a result has no evidence
   * for them}
   */
  public List<String> unchecked() {
    return unchecked;
  }
}
