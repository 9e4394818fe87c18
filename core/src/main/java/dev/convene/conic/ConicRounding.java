package dev.convene.conic;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import dev.convene.run.control.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Rounds a floating-point solution of a model to an exact one (Peyrl and Parrilo, "Computing sum of
 * squares decompositions with rational coefficients"). The linear conditions are solved exactly,
 * which moves the point by about its rounding. An interior point has room for that in its curved
 * cones, as the verifier's rigorous Cholesky test then confirms (Jansson, Chaykin and Keil,
 * "Rigorous error bounds for the optimal value in semidefinite programming").
 */
public final class ConicRounding {
  private static final Interval NON_NEGATIVE = Interval.of(Rational.ZERO, null);

  private final ConicModel model;
  private final Resources resources;
  private final Lazy<LinearConditions> primal = new Lazy<>();

  public ConicRounding(ConicModel model) {
    this.model = model;
    this.resources = model.resources();
  }

  /** The range of each entry of some cones. A curved cone leaves its entries free here. */
  static List<Interval> ranges(List<Cone> cones) {
    List<Interval> ranges = new ArrayList<>();
    for (Cone cone : cones) {
      ranges.addAll(
          Collections.nCopies(
              cone.size(),
              cone.kind() == Cone.Kind.ZERO
                  ? Interval.at(Rational.ZERO)
                  : cone.kind() == Cone.Kind.NON_NEGATIVE ? NON_NEGATIVE : Interval.ALL));
    }
    return ranges;
  }

  /**
   * Finds values of all variables, starting with the constant, that meet the linear conditions
   * exactly. Returns whether they could be used.
   */
  public boolean variables(ScaledVector near, Predicate<RationalVector> use) {
    return primal
        .get(this::linearRows)
        .solve(near, resources, values -> use.test(withConstant(values)))
        .isPresent();
  }

  /** The values of the variables, after the constant's. */
  public static RationalVector withConstant(RationalVector values) {
    return Exact.over(
        values.denominator(),
        values.size() + 1,
        j -> j == 0 ? values.denominator() : values.numerator(j - 1));
  }

  private LinearConditions linearRows() {
    List<Interval> ranges = ranges(model.rowCones);
    LinearConditions rows = new LinearConditions(ranges(model.variableCones));
    for (int row = 0; row < ranges.size(); row++) {
      if (!ranges.get(row).equals(Interval.ALL)) {
        rows.add(model.rows.get(row).terms(), ranges.get(row));
      }
    }
    return rows;
  }

  /**
   * A model whose cones are all polyhedral, as linear constraints on its variables without the
   * constant.
   */
  public Constraints asConstraints() {
    return linearRows().on(IntStream.range(0, model.variableCount() - 1).toArray());
  }

  /**
   * Finds multipliers under which each free variable's reduced cost is exactly zero, and returns
   * whether they could be used. The other reduced costs are made exact only if need be, since an
   * interior point has room in them, and a bounded set has a lower bound for any normal.
   */
  public boolean multipliers(ScaledVector near, Form objective, Predicate<RationalVector> use) {
    List<Cone> cones = model.rowCones.stream().map(Cone::dual).toList();
    List<Interval> reducedCosts = ranges(model.variableCones.stream().map(Cone::dual).toList());
    // Entry 0 of a column is its cost, and entry i + 1 belongs to row i.
    Map<Integer, Map<Integer, Rational>> columns = new TreeMap<>();
    for (int row = -1; row < model.rowCount(); row++) {
      Form form = row < 0 ? objective : model.rows.get(row);
      for (int term = 0; term < form.count(); term++) {
        int variable = form.variables[term] - 1;
        if (variable >= 0 && !reducedCosts.get(variable).equals(Interval.ALL)) {
          columns
              .computeIfAbsent(variable, unused -> new HashMap<>())
              .put(
                  row + 1,
                  row < 0 ? form.coefficients.get(term) : form.coefficients.get(term).negate());
        }
      }
    }
    LinearConditions all = new LinearConditions(ranges(cones));
    LinearConditions equations = new LinearConditions(ranges(cones));
    columns.forEach(
        (variable, column) -> {
          all.add(column, reducedCosts.get(variable));
          if (reducedCosts.get(variable).isPoint()) {
            equations.add(column, reducedCosts.get(variable));
          }
        });

    return equations.solve(near, resources, use).isPresent()
        || (all.count() > equations.count() && all.solve(near, resources, use).isPresent())
        || (equations.count() > 0
            && new LinearConditions(ranges(cones)).solve(near, resources, use).isPresent());
  }
}
