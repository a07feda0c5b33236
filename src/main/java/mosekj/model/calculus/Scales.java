package mosekj.model.calculus;

import java.util.Arrays;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The natural unit of each variable, row and objective near a point. Tolerances that are multiples
 * of these follow the user's units.
 *
 * <p>The model's constants give hints: a bound, a right-hand side, or the 3 in (x - 3)² each say
 * how far a variable moves before that matters. Its unit is the number nearest to 1 between its
 * least and greatest hint. So it differs from 1 only where all hints agree, and neither a big-M nor
 * a stray 1e-12 can mislead.
 */
public final class Scales {
  /** Hints travel this many rows far through rows that have no constant. */
  private static final int MOST_ROUNDS = 8;

  private static final double NOISE = 1e-7;

  private final Linearization at;
  private final TermSizes sizes;
  private final Model model;
  private final double[] least;
  private final double[] greatest;
  private final double[] unit;
  private final Variations continuous;
  private @Nullable Variations cautious;

  public Scales(Linearization at, TermSizes sizes) {
    this.at = at;
    this.sizes = sizes;
    model = at.model();
    double[] x = at.point();
    least = new double[x.length];
    greatest = new double[x.length];
    unit = new double[x.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    hintsOfBounds();
    double[] rowHints = new double[model.rows().count()];
    for (int i = 0; i < rowHints.length; i++) {
      rowHints[i] = hintOfRow(i);
    }
    spread(rowHints);
    int unknown = settle();
    for (int round = 0, before = x.length;
        round < MOST_ROUNDS && 0 < unknown && unknown < before;
        round++) {
      Variations known = new Variations(at, unit);
      for (int i = 0; i < rowHints.length; i++) {
        rowHints[i] = known.row(i);
      }
      spread(rowHints);
      before = unknown;
      unknown = settle();
    }
    for (int j = 0; j < x.length; j++) {
      if (unit[j] == 0 && !Linearization.isFixed(model, x, j)) {
        unit[j] = Double.isFinite(x[j]) ? Math.max(1, Math.abs(x[j])) : 1;
      }
    }
    continuous = new Variations(at, unit);
  }

  /** 0 for a variable that is fixed. */
  public double variable(int j) {
    return unit[j];
  }

  /** How far the body moves with a unit of one continuous variable; 0 if none moves it. */
  public double row(int i) {
    return continuous.row(i);
  }

  /** How far it moves with a unit of one variable, integers too; 1 if none moves it. */
  public double objective(Objective objective) {
    double[] step = unit.clone();
    for (int j = 0; j < step.length; j++) {
      step[j] = model.columns().integer()[j] ? 1 : step[j];
    }
    double variation = new Variations(at, step).objective(objective);
    return variation > 0 ? variation : 1;
  }

  /**
   * The same with each variable's least hint, which an offset does not inflate. A tolerance may
   * exceed the usual absolute one only by this.
   */
  public double leastOfObjective(Objective objective) {
    return cautious().objective(objective);
  }

  public double leastOfRow(int i) {
    return cautious().row(i);
  }

  private Variations cautious() {
    if (cautious == null) {
      double[] step = new double[unit.length];
      for (int j = 0; j < step.length; j++) {
        step[j] = Math.min(unit[j], isUsable(least[j]) ? least[j] : 1);
      }
      cautious = new Variations(at, step);
    }
    return cautious;
  }

  private void hintsOfBounds() {
    Columns columns = model.columns();
    for (int j = 0; j < unit.length; j++) {
      double width = columns.upper()[j] - columns.lower()[j];
      double size = Math.abs(at.point()[j]);
      double bound = Math.min(Math.abs(columns.lower()[j]), Math.abs(columns.upper()[j]));
      if (columns.integer()[j]) {
        hint(j, 1, 1);
      } else if (Double.isFinite(width)) {
        hint(j, width, width);
      } else if (bound > 0) {
        hint(j, Math.max(bound, size), Math.max(bound, size));
      }
      // A value is no sign of a small unit, since it may be noise. It does rule one out.
      greatest[j] = Math.max(greatest[j], size);
    }
  }

  /** What is left of the nearer bound beside the fixed terms; 0 if nothing is. */
  private double hintOfRow(int i) {
    Rows rows = model.rows();
    TermSizes.Split terms = sizes.row(i);
    double bound =
        Math.min(
            Math.abs(rows.lower()[i] - terms.fixed()), Math.abs(rows.upper()[i] - terms.fixed()));
    boolean isRounding = bound <= 1e-14 * terms.largestFixed();
    return isRounding ? 0 : Math.max(bound, Math.abs(at.values().row(i) - terms.fixed()));
  }

  /** Hands each row's hint down to its variables, along with those of the constants on the way. */
  private void spread(double[] rowHints) {
    Rows rows = model.rows();
    Graph graph = model.graph();
    double[] low = new double[graph.size()];
    double[] high = new double[graph.size()];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    for (int i = 0; i < rowHints.length; i++) {
      if (!isUsable(rowHints[i])) {
        continue;
      }
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        double move = rowHints[i] / Math.abs(rows.value()[k]);
        hint(rows.column()[k], move, move);
      }
      if (rows.expression()[i] != Graph.NONE) {
        widen(low, high, rows.expression()[i], rowHints[i], rowHints[i]);
      }
    }
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (graph.op(node) == Op.VARIABLE) {
        hint(graph.variable(node), low[node], high[node]);
      }
      for (int k = 0; at.moves(node) && k < graph.argumentCount(node); k++) {
        int argument = graph.argument(node, k);
        double slope = Math.abs(at.slope(node, k));
        if (at.moves(argument)) {
          widen(
              low,
              high,
              argument,
              move(graph, node, low[node], slope),
              move(graph, node, high[node], slope));
          double own = hintOfArgument(graph, node, argument);
          // The constant may be a mere offset. What it leaves is then the size, unless that is
          // noise.
          double left = Math.abs(at.value(argument));
          widen(low, high, argument, left > NOISE * own ? Math.min(left, own) : own, own);
        }
      }
    }
  }

  /** The move of an argument that changes a node so much. A square does so with no slope, too. */
  private double move(Graph graph, int node, double change, double slope) {
    boolean isPower = graph.op(node) == Op.POWER && !at.moves(graph.argument(node, 1));
    double exponent = isPower ? at.value(graph.argument(node, 1)) : 0;
    return exponent > 1 ? Math.min(change / slope, Math.pow(change, 1 / exponent)) : change / slope;
  }

  private double hintOfArgument(Graph graph, int node, int argument) {
    double size = Math.abs(at.value(argument));
    if (sizes.isLinear(node)) {
      return 0;
    }
    return switch (graph.op(node)) {
      case EXP, SIN, COS, TAN, SINH, COSH, TANH, LOGISTIC -> 1;
      default ->
          sizes.fixedPart(argument) == 0 ? 0 : Math.max(size, Math.abs(sizes.fixedPart(argument)));
    };
  }

  private void hint(int j, double low, double high) {
    if (unit[j] == 0) {
      widen(least, greatest, j, low, high);
    }
  }

  private static void widen(double[] lows, double[] highs, int index, double low, double high) {
    if (isUsable(low) && isUsable(high)) {
      lows[index] = Math.min(lows[index], low);
      highs[index] = Math.max(highs[index], high);
    }
  }

  private static boolean isUsable(double hint) {
    return hint > 0 && hint < Double.POSITIVE_INFINITY;
  }

  /** Gives a unit to each variable that has a hint, and returns how many are left without. */
  private int settle() {
    int unknown = 0;
    for (int j = 0; j < unit.length; j++) {
      if (unit[j] == 0 && !Linearization.isFixed(model, at.point(), j)) {
        if (isUsable(least[j])) {
          unit[j] = Math.max(least[j], Math.min(1, greatest[j]));
        } else {
          unknown++;
        }
      }
    }
    return unknown;
  }
}
