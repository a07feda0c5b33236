package mosekj.convert.transform.elastic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.Body;
import mosekj.convert.transform.DerivedModel;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Rows;

/**
 * Gives each priced side a slack: l ≤ body becomes l ≤ body + s, and body ≤ u becomes body - s ≤ u.
 * A row stays in its place. A variable's bound becomes a further row, and its limit the new bound.
 */
final class Slacks {
  /**
   * One slack variable.
   *
   * @param signed whether it serves both sides of a row, the upper one with negative values
   */
  record Slack(int column, int side, boolean signed) {
    /** Its value, given how far a point lies beyond each side. */
    double at(double[] excesses) {
      return signed ? excesses[side] - excesses[side + 1] : excesses[side];
    }
  }

  private final Latitude latitude;
  private final Sides sides;
  private final Model model;
  private final DerivedModel derived;
  private final Penalty penalty;
  private final List<Slack> all = new ArrayList<>();
  private final IntArrayList addedRows = new IntArrayList();

  Slacks(Latitude latitude, Penalty penalty, DerivedModel derived) {
    this.latitude = latitude;
    this.penalty = penalty;
    this.derived = derived;
    sides = latitude.sides();
    model = sides.model();
    for (int i = 0; i < model.rows().count(); i++) {
      row(sides.ofRow(i));
    }
    for (int j = 0; j < model.columns().count(); j++) {
      int lower = sides.ofVariable(j);
      derived.setColumn(j, limits(lower), model.columns().integer()[j]);
      addRow(lower);
      addRow(lower + 1);
    }
  }

  List<Slack> all() {
    return all;
  }

  /** For each row after the model's own, the side that it stands for. */
  int[] addedRows() {
    return addedRows.toIntArray();
  }

  /** The values of the variables and the slacks. */
  double[] extend(double[] point, double[] excesses) {
    double[] extended = Arrays.copyOf(point, point.length + all.size());
    for (Slack slack : all) {
      extended[slack.column()] = slack.at(excesses);
    }
    return extended;
  }

  /** The values that a slack can need, by the limits of the variables. */
  Interval reach(Slack slack) {
    int side = slack.side();
    Interval body = sides.isRow(side) ? range(sides.index(side)) : limits(side & ~1);
    return new Interval(slack.signed() ? -excess(side + 1, body) : 0, excess(side, body));
  }

  private double excess(int side, Interval body) {
    double bound = sides.bound(side);
    return Math.max(0, Sides.isUpper(side) ? body.upper() - bound : bound - body.lower());
  }

  private Interval range(int row) {
    if (!LinearRows.isLinear(model, row)) {
      return Interval.ALL;
    }
    Rows rows = model.rows();
    int node = rows.expression()[row];
    double constant = node == Graph.NONE ? 0 : model.graph().constant(node);
    Interval range = new Interval(constant, constant);
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      if (rows.value()[k] != 0) {
        range = range.plus(limits(sides.ofVariable(rows.column()[k])).times(rows.value()[k]));
      }
    }
    return range;
  }

  private Interval limits(int lower) {
    return new Interval(latitude.limit(lower), latitude.limit(lower + 1));
  }

  private void row(int lower) {
    int upper = lower + 1;
    int row = sides.index(lower);
    if (!latitude.gives(lower) && !latitude.gives(upper)) {
      return;
    }
    Body body = body(lower);
    Interval bounds = new Interval(kept(lower), kept(upper));
    boolean both = latitude.isPriced(lower) && latitude.isPriced(upper);
    if (bounds.isEmpty()) {
      // No slack lets one row meet crossed bounds.
      derived.setRow(row, withSlack(body, lower), only(lower));
      addRow(upper, withSlack(body(upper), upper));
    } else if (both && penalty != Penalty.SUM) {
      derived.setRow(row, body.addColumn(1, slack(lower, true, Interval.ALL)), bounds);
    } else {
      derived.setRow(row, withSlack(withSlack(body, lower), upper), bounds);
    }
  }

  /** A side that gives way for nothing needs no slack. */
  private double kept(int side) {
    return latitude.isPriced(side) ? sides.bound(side) : latitude.limit(side);
  }

  private Interval only(int side) {
    return Interval.between(kept(side), -Sides.outward(side) * Double.POSITIVE_INFINITY);
  }

  private void addRow(int side) {
    if (latitude.isPriced(side)) {
      addRow(side, withSlack(body(side), side));
    }
  }

  private void addRow(int side, Body body) {
    derived.addRow(body, only(side), label(side, ".lb", ".ub"), sides.origin(side));
    addedRows.add(side);
  }

  private Body body(int side) {
    int index = sides.index(side);
    Body body = derived.body();
    if (!sides.isRow(side)) {
      return body.addColumn(1, index);
    }
    Rows rows = model.rows();
    for (int k = rows.start()[index]; k < rows.start()[index + 1]; k++) {
      body.addColumn(rows.value()[k], rows.column()[k]);
    }
    int node = rows.expression()[index];
    return node == Graph.NONE ? body : body.addExpression(1, node);
  }

  private Body withSlack(Body body, int side) {
    if (!latitude.isPriced(side)) {
      return body;
    }
    return body.addColumn(-Sides.outward(side), slack(side, false, Interval.NONNEGATIVE));
  }

  private int slack(int side, boolean signed, Interval bounds) {
    String name = signed ? sides.name(side) + ".off" : label(side, ".below", ".above");
    int column = derived.addColumn(bounds, false, name, sides.origin(side));
    all.add(new Slack(column, side, signed));
    return column;
  }

  private String label(int side, String ofLower, String ofUpper) {
    return sides.name(side) + (Sides.isUpper(side) ? ofUpper : ofLower);
  }
}
