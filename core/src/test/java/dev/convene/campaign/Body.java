package dev.convene.campaign;

import dev.convene.set.ConvexSet;
import java.util.function.UnaryOperator;

/**
 * A bounded set with an interior, and what the campaign knows about it by its own formulas.
 *
 * @param center a point deep inside
 * @param furthest gives the point that maximises a direction
 */
record Body(String family, ConvexSet set, double[] center, UnaryOperator<double[]> furthest) {}
