package dev.convene.set;

import dev.convene.spi.SetDefinition;

/** A closed convex set. It is immutable, and many runs may use it at once. */
public sealed interface ConvexSet permits DefinedSet {
  /**
   * Makes a set of a kind of your own. Its oracles are not trusted: every claim about it must pass
   * its checker.
   *
   * @param name what messages call the set
   * @param definition its checker, oracles and prover
   * @return the set
   */
  static ConvexSet of(String name, SetDefinition definition) {
    return new DefinedSet(name, definition);
  }

  /** {@return the number of coordinates of its points} */
  int dimension();

  /** {@return what messages call the set} Unless given, this is its kind, such as {@code hull}. */
  String name();

  /**
   * {@return the same set under another name}
   *
   * @param name the new name
   */
  ConvexSet named(String name);

  /** {@return its checker, oracles and prover, on which a kind of your own can build} */
  SetDefinition definition();
}
