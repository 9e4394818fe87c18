package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.SweepOrder;
import java.util.List;

/**
 * Which conditional gradient method to run.
 *
 * @param blockwise whether each set steps by itself, or all as one product
 * @param periods set i steps only in every {@code periods[i]}-th iteration; empty if all always do
 */
public record FrankWolfeSettings(
    Variant variant,
    boolean blockwise,
    boolean lazy,
    boolean corrections,
    StepLength.Rule rule,
    SweepOrder schedule,
    List<Integer> periods) {}
