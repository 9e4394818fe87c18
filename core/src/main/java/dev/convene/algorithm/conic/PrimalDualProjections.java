package dev.convene.algorithm.conic;

import dev.convene.linalg.RowSpace;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Plain alternating projections on the optimality conditions of a program in standard form, as in
 * Davis's lecture: {@code A x = b}, {@code A^T y + s = c} and {@code <c, x> = <b, y>} are one set,
 * and {@code x, s} in the cone the other. Nothing is scaled, so it is slow on most real models.
 */
public final class PrimalDualProjections implements PrimalDualAlgorithm {
  private final ConicProgram program;
  private final StandardForm form;
  private final RowSpace equations;
  private final double[] right;
  private final int width;
  private final int height;

  /** {@code x}, {@code y} and {@code s}, end to end. */
  private double[] iterate;

  private double error = Double.POSITIVE_INFINITY;

  public PrimalDualProjections(ConicProgram program) {
    this.program = program;
    this.form = new StandardForm(program);
    this.width = form.matrix.columns();
    this.height = form.matrix.rows();
    this.iterate = new double[2 * width + height];
    this.right = Vectors.concatenate(new double[][] {form.right, form.costs, {0}});
    int[][] indices = new int[right.length][];
    double[][] values = new double[right.length][];
    SparseMatrix transpose = form.matrix.transpose();
    for (int i = 0; i < height; i++) {
      indices[i] = form.matrix.indices(i);
      values[i] = form.matrix.values(i);
    }
    for (int j = 0; j < width; j++) {
      indices[height + j] =
          IntStream.concat(
                  IntStream.of(transpose.indices(j)).map(i -> width + i),
                  IntStream.of(width + height + j))
              .toArray();
      values[height + j] = Vectors.concatenate(new double[][] {transpose.values(j), {1}});
    }
    indices[height + width] = IntStream.range(0, width + height).toArray();
    values[height + width] =
        Vectors.concatenate(new double[][] {form.costs, Vectors.scaled(form.right, -1)});
    this.equations = new RowSpace(new SparseMatrix(iterate.length, indices, values));
  }

  @Override
  public void advance() {
    RowSpace.Projection flat = equations.project(iterate, right);
    double[] next = flat.point().clone();
    for (int start : new int[] {0, width + height}) {
      program.projectOnCone(next, start);
      for (int j = start + program.conic(); j < start + width; j++) {
        next[j] = Math.max(0, next[j]);
      }
    }
    iterate = next;
    error =
        Math.max(
            flat.residual(),
            PrimalDualAlgorithm.relative(
                Vectors.distance(next, flat.point()),
                Math.min(Vectors.norm(next), 1 + Math.abs(Vectors.dot(form.costs, next)))));
  }

  @Override
  public Estimate estimate() {
    double[] duals = Arrays.copyOfRange(iterate, width, width + height);
    double[] point = form.toPoint(iterate);
    double objective = Vectors.dot(program.objective(), point);
    double gap = Vectors.dot(form.costs, iterate) - Vectors.dot(form.right, duals);
    double[] multipliers =
        Vectors.scaled(Arrays.copyOf(duals, program.constraints().rows().size()), -1);
    return new Estimate(
        point,
        multipliers,
        objective,
        objective - gap,
        Math.max(error, Math.abs(gap) / (1 + Math.abs(objective))));
  }
}
