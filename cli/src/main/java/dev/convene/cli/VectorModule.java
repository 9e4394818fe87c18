package dev.convene.cli;

import dev.convene.set.ConvexSet;
import java.nio.file.Path;
import java.util.List;

/**
 * Loads the Vector API once it is known to pay.
 *
 * <p>{@code --add-modules} would do so on every run, at the price of a warning on standard error
 * and a slower start. So this asks the JDK's own module loader, which the jar's manifest opens to
 * us.
 */
final class VectorModule {
  /** Loading and warming up take about 0.2 s, which the scans of smaller files do not win back. */
  private static final long WORTHWHILE_BYTES = 100_000_000;

  private static final int WORTHWHILE_ENTRIES = 100 * 100;

  private VectorModule() {}

  static void loadIfWorthwhile(List<Path> files) {
    long bytes = 0;
    for (Path file : files) {
      bytes += file.toFile().length();
    }
    if (bytes >= WORTHWHILE_BYTES) {
      load();
    }
  }

  /** Returns whether it worked. If not, the scalar kernels do the same job. */
  static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException unavailable) {
      return false;
    }
  }

  /** A semidefinite program is small as a file, but its time goes into dense matrix products. */
  static void loadIfWorthwhile(ConvexSet set) {
    if (set.dimension() >= WORTHWHILE_ENTRIES && !set.definition().isPolyhedral()) {
      load();
    }
  }
}
