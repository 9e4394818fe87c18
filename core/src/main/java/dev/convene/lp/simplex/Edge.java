package dev.convene.lp.simplex;

/** A variable that moves, rising for direction 1 and falling for -1. */
public record Edge(int variable, int direction) {}
