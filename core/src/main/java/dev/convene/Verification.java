package dev.convene;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The verifier's answer. */
public final class Verification {
  private final @Nullable String objection;

  Verification(@Nullable String objection) {
    this.objection = objection;
  }

  /** {@return whether the certificate proves its claim} */
  public boolean isAccepted() {
    return objection == null;
  }

  /** {@return the first claim that fails, in words; empty if the certificate is accepted} */
  public Optional<String> objection() {
    return Optional.ofNullable(objection);
  }

  @Override
  public String toString() {
    return objection == null ? "accepted" : "rejected: " + objection;
  }
}
