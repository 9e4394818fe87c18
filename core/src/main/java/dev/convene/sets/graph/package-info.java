/** Polytopes of assignments, matchings, trees and paths. Not public API. */
@NullMarked
package dev.convene.sets.graph;

import org.jspecify.annotations.NullMarked;
