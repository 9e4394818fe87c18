package dev.convene;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The facts about a run that every kind of outcome reports. */
record Statistics(
    String method,
    long iterations,
    List<Long> oracleCalls,
    Duration elapsed,
    @Nullable Limit limit,
    List<Integer> trustedSets,
    double tolerance) {}
