package dev.convene;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every kind of outcome tells about its run. */
record Statistics(
    String method,
    long iterations,
    List<Long> oracleCalls,
    Duration elapsed,
    @Nullable Limit limit,
    List<Integer> trustedSets,
    double tolerance) {}
