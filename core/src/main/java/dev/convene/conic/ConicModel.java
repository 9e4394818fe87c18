package dev.convene.conic;

import dev.convene.exact.Rational;
import dev.convene.run.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * An exact conic program under construction: variables in cones, and affine forms of them, the
 * rows, in cones. Sets add their descriptions to it. Its dual has one multiplier for each row, in
 * the dual of that row's cone.
 */
public final class ConicModel {
  final List<Cone> variableCones;
  final List<Cone> rowCones;
  final List<Form> rows;
  private final Totals totals;
  private final Form one;
  private final Resources resources;

  private static final class Totals {
    int variables = 1;
    long terms;
  }

  /** The model would not fit in memory, or could not be solved in any reasonable time. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    private TooLarge() {
      super("the conic model is too large", null, false, false);
    }
  }

  /** The most coefficients of a model. */
  public static final long MOST_TERMS = 3_000_000;

  public ConicModel(Resources resources) {
    this(
        new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new Totals(), Form.ONE, resources);
  }

  private ConicModel(
      List<Cone> variableCones,
      List<Cone> rowCones,
      List<Form> rows,
      Totals totals,
      Form one,
      Resources resources) {
    this.variableCones = variableCones;
    this.rowCones = rowCones;
    this.rows = rows;
    this.totals = totals;
    this.one = one;
    this.resources = resources;
  }

  /**
   * The same model, in which every constant is a multiple of this form. A set that is added to it
   * comes out scaled by that.
   */
  public ConicModel scaledBy(Form share) {
    return new ConicModel(variableCones, rowCones, rows, totals, share, resources);
  }

  public Resources resources() {
    return resources;
  }

  /** Descriptions take every constant from here, so that {@link #scaledBy} works. */
  public Form constant(Rational value) {
    return one.times(value);
  }

  public Form one() {
    return one;
  }

  /** Counting the constant. */
  public int variableCount() {
    return totals.variables;
  }

  public int rowCount() {
    return rows.size();
  }

  /** Whether all its cones are polyhedral. */
  public boolean isLinear() {
    return Stream.concat(variableCones.stream(), rowCones.stream()).allMatch(Cone::isLinear);
  }

  public Form[] variables(Cone cone) {
    Form[] forms = new Form[cone.size()];
    Arrays.setAll(forms, k -> Form.variable(totals.variables + k));
    totals.variables += forms.length;
    append(variableCones, cone);
    return forms;
  }

  public Form[] nonNegative(int count) {
    return variables(Cone.nonNegative(count));
  }

  public Form[] free(int count) {
    return variables(new Cone(Cone.Kind.FREE, count));
  }

  /**
   * Makes the forms lie in a cone. Returns the number of the first row, which is also that of its
   * multiplier.
   */
  public int require(Cone cone, Form... forms) {
    int first = rows.size();
    for (Form form : forms) {
      totals.terms += form.count();
      rows.add(form);
    }
    if (totals.terms > MOST_TERMS) {
      throw new TooLarge();
    }
    resources.checkLimits();
    append(rowCones, cone);
    return first;
  }

  public int requireZero(Form... forms) {
    return require(new Cone(Cone.Kind.ZERO, forms.length), forms);
  }

  public int requireNonNegative(Form... forms) {
    return require(Cone.nonNegative(forms.length), forms);
  }

  private static void append(List<Cone> cones, Cone cone) {
    int last = cones.size() - 1;
    if (last >= 0 && cone.isLinear() && cones.get(last).kind() == cone.kind()) {
      cones.set(last, new Cone(cone.kind(), cones.get(last).order() + cone.order()));
    } else if (cone.order() > 0) {
      cones.add(cone);
    }
  }

  /** The number of coefficients in its rows. */
  public long termCount() {
    return totals.terms;
  }
}
