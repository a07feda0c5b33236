package mosekj.convert.conic.rules;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import mosekj.convert.dag.Algebra;
import mosekj.convert.scalar.Reals;
import mosekj.task.ConeKind;

/**
 * One way to write the epigraph t ≥ node, or the hypograph t ≤ node, for an auxiliary column t: by
 * cones and rows, or by an equal node.
 */
public final class Plan {
  public static final int NO_IDENTITY = -1;

  final String form;
  public final List<Cone> cones = new ArrayList<>(1);
  public final IntArrayList nonpositive = new IntArrayList(0);
  public final IntArrayList zero = new IntArrayList(0);
  public int identity = NO_IDENTITY;

  /** Whether the plan's parts are simpler than the node, so that it helps even if not convex. */
  public boolean simplifies;

  Plan(String form) {
    this.form = form;
  }

  static Plan identity(String form, int equal) {
    Plan plan = new Plan(form);
    plan.identity = equal;
    return plan;
  }

  Plan simplifying(boolean value) {
    simplifies = value;
    return this;
  }

  Plan nonpositive(int node) {
    nonpositive.add(node);
    return this;
  }

  /** The node must be affine. */
  Plan zero(int node) {
    zero.add(node);
    return this;
  }

  Plan cone(ConeKind kind, int... coordinates) {
    cones.add(new Cone(kind, coordinates, new double[0]));
    return this;
  }

  /** Π bases ^ (weights / their sum) ≥ |z|, in the simplest cone that says so. */
  Plan power(Algebra algebra, IntArrayList bases, DoubleArrayList weights, int z) {
    boolean even = true;
    for (int k = 1; k < weights.size(); k++) {
      even &= Reals.same(weights.getDouble(k), weights.getDouble(0));
    }
    IntArrayList coordinates = new IntArrayList(bases);
    if (even && bases.size() == 2) {
      coordinates.set(1, algebra.scale(0.5, bases.getInt(1)));
      coordinates.addElements(2, NormRule.vectorOf(algebra, z));
      return cone(ConeKind.ROTATED, coordinates.toIntArray());
    }
    coordinates.add(z);
    cones.add(
        new Cone(
            even ? ConeKind.GEOMETRIC_MEAN : ConeKind.POWER,
            coordinates.toIntArray(),
            weights.toDoubleArray()));
    return this;
  }

  /** The form and the cones, for the report. */
  public String description() {
    if (cones.isEmpty()) {
      return form;
    }
    return form
        + switch (cones.get(0).kind()) {
          case QUADRATIC -> ", quadratic cone";
          case ROTATED -> ", rotated quadratic cone";
          case EXPONENTIAL -> ", exponential cone";
          case POWER -> ", power cone";
          case GEOMETRIC_MEAN -> ", geometric-mean cone";
        };
  }
}
