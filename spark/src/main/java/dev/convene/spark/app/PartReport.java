package dev.convene.spark.app;

import java.io.Serializable;
import java.util.List;

/**
 * What was left out of one stretch of a text file.
 *
 * @param start where the stretch starts, in bytes
 * @param fault why its reading stopped, or empty
 */
record PartReport(
    String file,
    long start,
    long comments,
    long incomplete,
    List<String> firstIncomplete,
    String fault)
    implements Serializable {}
