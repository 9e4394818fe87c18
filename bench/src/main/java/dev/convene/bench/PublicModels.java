package dev.convene.bench;

import dev.convene.Convene;
import dev.convene.Optimum;
import dev.convene.Options;
import dev.convene.formats.Input;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.sets.SetStructure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every MPS and SDPA file under the folder that {@code CONVENE_MODELS} names, beside HiGHS and
 * CSDP. Times are geometric means over the files that Convene decides.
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
      files.stream().filter(file -> file.toString().endsWith(".mps")).forEach(this::linear);
      Comparison linear =
          summary("minimize, Netlib, each proved exactly", "HiGHS, which proves nothing");
      files.stream().filter(file -> file.toString().endsWith(".dat-s")).forEach(this::semidefinite);
      return List.of(linear, summary("minimize, SDPLIB, to 1e-7", "CSDP, whole process"));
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

  private void linear(Path file) {
    Input model = Input.read(file);
    solve(file, model, OPTIONS)
        .ifPresent(
            optimum -> {
              Constraints constraints =
                  SetStructure.of(model.sets().get(0).definition()).constraints().orElseThrow();
              double[] lower = constraints.ends(-1);
              double[] upper = constraints.ends(1);
              int width = constraints.dimension();
              OrTools peer =
                  new OrTools(
                      "HiGHS", true, Arrays.copyOf(lower, width), Arrays.copyOf(upper, width));
              SparseMatrix matrix = constraints.matrix();
              IntStream.range(0, matrix.rows())
                  .forEach(
                      row ->
                          peer.addRow(
                              matrix.indices(row),
                              k -> matrix.values(row)[k],
                              lower[width + row],
                              upper[width + row]));
              double[] costs = model.objective().orElseThrow().coefficients().toDoubles();
              peer.minimize(costs);
              Timed<OptionalDouble> theirs = peer.solve();
              if (optimum.status() == Optimum.Status.OPTIMAL) {
                Comparison.requireNear(
                    Vectors.dot(costs, optimum.point()), theirs.answer().orElseThrow(), 1e-6);
              } else if (theirs.answer().isPresent()) {
                System.err.println(
                    "bench: HiGHS finds an optimum of "
                        + file
                        + ", which is proved "
                        + optimum.status());
              }
              seconds.add(new double[] {optimum.elapsed().toNanos() / 1e9, theirs.seconds()});
            });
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
