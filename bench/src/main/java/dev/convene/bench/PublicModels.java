package dev.convene.bench;

import dev.convene.Convene;
import dev.convene.Optimum;
import dev.convene.Options;
import dev.convene.formats.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Every SDPA file under the folder that {@code CONVENE_MODELS} names, beside CSDP. Times are
 * geometric means over the files that Convene decides.
 */
final class PublicModels implements Bench.Benchmark {
  private static final Options OPTIONS = Options.defaults().withTimeLimit(Duration.ofSeconds(10));

  private final List<double[]> seconds = new ArrayList<>();
  private final List<String> undecided = new ArrayList<>();

  @Override
  public List<Comparison> run() throws IOException {
    String folder = System.getenv("CONVENE_MODELS");
    if (folder == null) {
      System.err.println(
          "bench: skipped the models, since CONVENE_MODELS names no folder of Netlib and SDPLIB"
              + " files");
      return List.of();
    }
    try (Stream<Path> walk = Files.walk(Path.of(folder))) {
      List<Path> files = walk.sorted().toList();
      files.stream().filter(file -> file.toString().endsWith(".dat-s")).forEach(this::semidefinite);
      return List.of(summary("minimize, SDPLIB, to 1e-7", "CSDP, whole process"));
    }
  }

  private Comparison summary(String work, String peer) {
    IntToDoubleFunction mean =
        side ->
            Math.exp(
                seconds.stream()
                    .mapToDouble(pair -> Math.log(pair[side]))
                    .average()
                    .orElse(Double.NaN));
    String decided =
        ": "
            + seconds.size()
            + " of "
            + (seconds.size() + undecided.size())
            + " decided within 10 s"
            + (undecided.isEmpty() ? "" : " (not " + String.join(", ", undecided) + ")");
    Comparison row =
        new Comparison(work + decided, mean.applyAsDouble(0), peer, mean.applyAsDouble(1));
    seconds.clear();
    undecided.clear();
    return row;
  }

  private Optional<Optimum> solve(Path file, Input model, Options options) {
    Optimum optimum = Convene.optimize(model.objective().orElseThrow(), model.sets(), options);
    if (optimum.status() == Optimum.Status.UNDECIDED) {
      undecided.add(file.getFileName().toString().replaceFirst("\\..*", ""));
      return Optional.empty();
    }
    return Optional.of(optimum);
  }

  private void semidefinite(Path file) {
    solve(file, Input.read(file), OPTIONS.withTolerance(1e-7))
        .ifPresent(
            optimum -> {
              // CSDP's exit status is its verdict.
              Timed<String> theirs =
                  Timed.repeat(
                      () -> Processes.output(status -> status <= 3, List.of("csdp"), file), 3, 0);
              Matcher value =
                  Pattern.compile("Primal objective value: (\\S+)").matcher(theirs.answer());
              if (optimum.status() == Optimum.Status.OPTIMAL) {
                Comparison.require(value.find(), "CSDP has no optimum for " + file);
                Comparison.requireNear(
                    optimum.value().orElseThrow(), Double.parseDouble(value.group(1)), 1e-4);
              } else {
                Comparison.require(theirs.answer().contains("infeasible"), "CSDP solves " + file);
              }
              seconds.add(new double[] {optimum.elapsed().toNanos() / 1e9, theirs.seconds()});
            });
  }
}
