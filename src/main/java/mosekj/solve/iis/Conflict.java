package mosekj.solve.iis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.transform.ModelRows;
import mosekj.convert.transform.Problem;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.model.Start;
import mosekj.task.Matrix;
import mosekj.task.derive.RowsBuilder;

/**
 * A part of a problem that may be infeasible. Its items are numbered: the objective (for the domain
 * of its functions), the logical constraints, the rows, then the variables (for their bounds). Each
 * has a lower and an upper side; an item without bounds is held by its lower side. Integrality and
 * SOS sets belong to every part.
 */
public final class Conflict {
  public static final int OBJECTIVE = 0;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Problem problem;
  private final Model model;
  private final BitSet lower;
  private final BitSet upper;

  private Conflict(Problem problem, BitSet lower, BitSet upper) {
    this.problem = problem;
    this.lower = lower;
    this.upper = upper;
    model = problem.model();
  }

  static Conflict whole(Problem problem) {
    Conflict all = new Conflict(problem, new BitSet(), new BitSet());
    Model model = problem.model();
    all.lower.set(OBJECTIVE, hasDomain(problem));
    all.lower.set(all.logical(0), all.row(0));
    Rows rows = model.rows();
    for (int i = 0; i < rows.count(); i++) {
      boolean free = rows.lower()[i] == -INFINITY && rows.upper()[i] == INFINITY;
      all.lower.set(all.row(i), free || rows.lower()[i] > -INFINITY);
      all.upper.set(all.row(i), rows.upper()[i] < INFINITY);
    }
    for (int j = 0; j < model.columns().count(); j++) {
      all.lower.set(all.variable(j), model.columns().lower()[j] > -INFINITY);
      all.upper.set(all.variable(j), model.columns().upper()[j] < INFINITY);
    }
    return all;
  }

  private static boolean hasDomain(Problem problem) {
    if (!problem.hasObjective()) {
      return false;
    }
    int node = problem.model().objectives().get(problem.objective()).expression();
    return node != Graph.NONE && problem.model().graph().op(node) != Op.CONSTANT;
  }

  public int logical(int index) {
    return 1 + index;
  }

  public int row(int index) {
    return 1 + model.logicals().length + index;
  }

  public int variable(int index) {
    return row(model.rows().count()) + index;
  }

  public boolean hasLower(int item) {
    return lower.get(item);
  }

  public boolean hasUpper(int item) {
    return upper.get(item);
  }

  public boolean has(int item) {
    return lower.get(item) || upper.get(item);
  }

  int[] items() {
    BitSet all = (BitSet) lower.clone();
    all.or(upper);
    return all.stream().toArray();
  }

  /** A copy without the lower sides of some items and the upper sides of others. */
  Conflict without(BitSet lowerSides, BitSet upperSides) {
    Conflict less = new Conflict(problem, (BitSet) lower.clone(), (BitSet) upper.clone());
    less.lower.andNot(lowerSides);
    less.upper.andNot(upperSides);
    return less;
  }

  /** The variables whose bounds are part of the meaning of a complementarity condition here. */
  BitSet complemented() {
    BitSet items = new BitSet();
    for (int i = 0; i < model.rows().count(); i++) {
      if (model.rows().complement()[i] >= 0 && has(row(i))) {
        items.set(variable(model.rows().complement()[i]));
      }
    }
    return items;
  }

  /** This part alone: every variable of the model, but only the rows held, in their order. */
  Problem asProblem() {
    IntArrayList logicals = new IntArrayList();
    for (int i = 0; i < model.logicals().length; i++) {
      if (has(logical(i))) {
        logicals.add(model.logicals()[i]);
      }
    }

    Model part =
        new Model(
            columns(),
            rows(),
            logicals.toIntArray(),
            model.objectives(),
            model.graph(),
            model.variableSuffixes(),
            Start.NONE,
            Names.NONE);
    return new Problem(part, has(OBJECTIVE) ? problem.objective() : -1, problem.options());
  }

  private Columns columns() {
    Columns own = model.columns();
    BitSet complemented = complemented();
    double[] least = new double[own.count()];
    double[] greatest = new double[own.count()];
    for (int j = 0; j < own.count(); j++) {
      int item = variable(j);
      least[j] = hasLower(item) || complemented.get(item) ? own.lower()[j] : -INFINITY;
      greatest[j] = hasUpper(item) || complemented.get(item) ? own.upper()[j] : INFINITY;
    }
    return new Columns(least, greatest, own.integer());
  }

  private Rows rows() {
    Rows own = model.rows();
    Matrix matrix = LinearRows.matrixOf(own);
    RowsBuilder rows = new RowsBuilder();
    IntArrayList expression = new IntArrayList();
    IntArrayList complement = new IntArrayList();
    for (int i = 0; i < own.count(); i++) {
      if (has(row(i))) {
        rows.copy(
            matrix,
            i,
            hasLower(row(i)) ? own.lower()[i] : -INFINITY,
            hasUpper(row(i)) ? own.upper()[i] : INFINITY);
        expression.add(own.expression()[i]);
        complement.add(own.complement()[i]);
      }
    }
    return ModelRows.of(rows, expression.toIntArray(), complement.toIntArray());
  }
}
