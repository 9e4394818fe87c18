package dev.convene.solve;

/**
 * What an algorithm shows after a step, in floating point. Listeners see it, and nothing is proved
 * by it.
 *
 * @param gap the algorithm's own measure of what is left to do
 */
public record Reading(double lower, double upper, double gap) {}
