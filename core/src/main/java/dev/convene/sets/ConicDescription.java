package dev.convene.sets;

import dev.convene.conic.ConicModel;

/**
 * A set as the image of linear, second-order and semidefinite conditions, which the interior-point
 * method can work on.
 */
@FunctionalInterface
public interface ConicDescription {
  /** Adds the set's own variables and rows to a model. */
  Embedding embed(ConicModel model);
}
