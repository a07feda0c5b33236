package mosekj.convert.transform.posynomial;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.lower.Lowering;
import mosekj.convert.transform.GraphCopy;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.model.Columns;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Rows;
import mosekj.model.Start;

/**
 * Looks at a few rows and at the start of the objective, for a posynomial that is not convex as it
 * is written. A model that is convex in its own variables keeps them, and pays next to nothing.
 */
final class NonconvexSample {
  /** So many rows are read, and so many of those are lowered. */
  private static final int ROWS = 32;

  private static final int LOWERED = 4;

  /** Longer rows are passed over, and so much of the objective is read. */
  private static final int NODES = 1000;

  private final Stage stage;
  private final Model model;

  private NonconvexSample(Stage stage) {
    this.stage = stage;
    model = stage.model();
  }

  static boolean isIn(Stage stage) {
    NonconvexSample sample = new NonconvexSample(stage);
    return sample.isInObjective() || sample.isInRows();
  }

  /** Products of two variables may add up to a convex quadratic. */
  private boolean isInObjective() {
    StandardObjective goal =
        reader().readObjective(model.objective(stage.problem().objective()), true);
    if (goal == null || goal.isMonomial()) {
      return false;
    }
    Monomials terms = goal.terms();
    for (int term = 0; term < terms.count(); term++) {
      if (!terms.isConvex(term) && !terms.isBilinear(term)) {
        return true;
      }
    }
    return false;
  }

  /** A row with a term that is not convex may still be, so the rules have the last word. */
  private boolean isInRows() {
    IntArrayList nonlinear = new IntArrayList();
    for (int i = 0; i < model.rows().count(); i++) {
      if (!LinearRows.isLinear(model, i)) {
        nonlinear.add(i);
      }
    }
    IntArrayList suspects = new IntArrayList();
    for (int row : spread(nonlinear, ROWS)) {
      if (isSuspect(row)) {
        suspects.add(row);
      }
    }
    for (int row : spread(suspects, LOWERED)) {
      if (!isExact(alone(row))) {
        return true;
      }
    }
    return false;
  }

  /** At most so many of the rows, evenly spread. */
  private static int[] spread(IntArrayList rows, int most) {
    int[] some = new int[Math.min(most, rows.size())];
    for (int k = 0; k < some.length; k++) {
      some[k] = rows.getInt((int) ((2L * k + 1) * rows.size() / (2L * some.length)));
    }
    return some;
  }

  private boolean isSuspect(int i) {
    StandardRow row = reader().readRow(i);
    if (row == null) {
      return false;
    }
    Monomials terms = row.terms();
    boolean convex = row.least() == 0;
    for (int term = row.first(); term < row.end(); term++) {
      convex &= term == row.large() ? terms.isConcave(term) : terms.isConvex(term);
    }
    return !convex;
  }

  private SignomialReader reader() {
    return new SignomialReader(model, NODES);
  }

  private boolean isExact(Model small) {
    Problem problem = new Problem(small, -1, stage.problem().options());
    try {
      Stage own = new Stage(problem, stage.accepted());
      return Lowering.lower(own.normalForm(), problem.options(), own.accepted()).exactness()
          == Exactness.EXACT;
    } catch (ConversionException refusal) {
      return false;
    }
  }

  /** The model of one row and its variables. */
  private Model alone(int i) {
    Rows rows = model.rows();
    GraphBuilder graph = new GraphBuilder();
    Renumbering copy = new Renumbering(model, graph);
    int[] expression = {copy.of(rows.expression()[i])};
    int length = rows.start()[i + 1] - rows.start()[i];
    int[] column = new int[length];
    double[] value = new double[length];
    for (int k = 0; k < length; k++) {
      column[k] = copy.place(rows.column()[rows.start()[i] + k]);
      value[k] = rows.value()[rows.start()[i] + k];
    }
    double[] lower = {rows.lower()[i]};
    double[] upper = {rows.upper()[i]};
    return new Model(
        copy.columns(),
        new Rows(lower, upper, new int[] {0, length}, column, value, expression, new int[] {-1}),
        new int[0],
        List.of(),
        graph.build(),
        List.of(),
        Start.NONE,
        Names.NONE);
  }

  private static final class Renumbering extends GraphCopy {
    private final Columns all;
    private final IntArrayList used = new IntArrayList();

    Renumbering(Model model, GraphBuilder graph) {
      super(model.graph(), graph);
      all = model.columns();
    }

    int place(int column) {
      if (!used.contains(column)) {
        used.add(column);
      }
      return used.indexOf(column);
    }

    @Override
    protected int variable(int column) {
      return target.variable(place(column));
    }

    Columns columns() {
      int count = used.size();
      Columns own = new Columns(new double[count], new double[count], new boolean[count]);
      for (int j = 0; j < count; j++) {
        own.lower()[j] = all.lower()[used.getInt(j)];
        own.upper()[j] = all.upper()[used.getInt(j)];
        own.integer()[j] = all.integer()[used.getInt(j)];
      }
      return own;
    }
  }
}
