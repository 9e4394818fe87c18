package dev.convene.solve;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Stages to run in order, until a question is answered.
 *
 * @param salvage after a limit, proves what it can of the work in progress
 */
public record Plan(List<Stage> stages, BooleanSupplier isAnswered, Runnable salvage) {}
