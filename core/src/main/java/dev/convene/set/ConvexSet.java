package dev.convene.set;

import dev.convene.sets.NamedSet;

/** A closed convex set. It is immutable, and many runs may use it at once. */
public sealed interface ConvexSet permits NamedSet {
  /** The number of coordinates of its points. */
  int dimension();

  /** What messages call the set. Unless given, this is its kind, such as {@code hull}. */
  String name();

  /** The same set under another name. */
  ConvexSet named(String name);
}
