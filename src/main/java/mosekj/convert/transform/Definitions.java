package mosekj.convert.transform;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mosekj.convert.analysis.Directions;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.Curvature;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Subgraph;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.ModelDirections;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.model.Columns;

/**
 * Finds equalities that only define a variable which the rest of the model pushes one way.
 *
 * <p>Equalities are peeled off from the objective inwards, linear ones too, so that chains of
 * definitions are found. A variable can be moved once it is in just one equality that is left.
 */
final class Definitions {
  /** A trial reads its whole row, so only this many variables of a row get one. */
  private static final int MOST_TRIALS = 16;

  private final NormalizedModel normal;
  private final Dag dag;
  private final Curvature curvature;
  private final boolean pastBounds;
  private final Directions directions;
  private final BitSet open = new BitSet();

  /** For each variable, the count and the exclusive-or of the open equalities that it is in. */
  private final int[] count;

  private final int[] rowMix;
  private final int[] trials;
  private final Deque<Integer> candidates = new ArrayDeque<>();
  private final Map<Integer, Interval> relaxed = new TreeMap<>();
  private final List<Definition> found = new ArrayList<>();

  /** The variable has this weight in a body that must take the value. */
  record Definition(int variable, double weight, int body, double value) {}

  /**
   * Searches the model.
   *
   * @param pastBounds whether to take a variable although its bounds may stop it short of its
   *     definition
   */
  Definitions(NormalizedModel normal, Curvature curvature, boolean pastBounds) {
    this.pastBounds = pastBounds;
    this.normal = normal;
    this.dag = normal.dag;
    this.curvature = curvature;
    directions = ModelDirections.withoutRows(normal);
    count = new int[dag.variables()];
    rowMix = new int[dag.variables()];
    trials = new int[normal.body.length];
    peel();
  }

  /** For each nonlinear equality that can be relaxed, its wider bounds. */
  Map<Integer, Interval> relaxedRows() {
    return relaxed;
  }

  /** Each comes after those that it depends on. */
  List<Definition> found() {
    List<Definition> ordered = new ArrayList<>(found);
    Collections.reverse(ordered);
    return ordered;
  }

  private static boolean isEquality(NormalizedModel normal, int row) {
    return normal.bounds(row).width() == 0 && normal.model.rows().complement()[row] < 0;
  }

  private static boolean isNonlinear(NormalizedModel normal, int row) {
    return normal.body[row] != NormalizedModel.LINEAR && !normal.dag.isAffine(normal.body[row]);
  }

  private void peel() {

    for (int row = 0; row < normal.body.length; row++) {
      if (isEquality(normal, row)) {
        open.set(row);
        tally(row, 1);
      } else {
        ModelDirections.pushRow(normal, row, normal.bounds(row), directions);
      }
    }
    for (int variable = 0; variable < count.length; variable++) {
      offer(variable);
    }
    while (!candidates.isEmpty()) {
      int variable = candidates.pop();
      if (count[variable] == 1 && open.get(rowMix[variable])) {
        tryToDefine(variable, rowMix[variable]);
      }
    }
  }

  /** A variable counts once in the linear part and once more beneath anything nonlinear. */
  private void tally(int row, int change) {
    IntArrayList variables = new IntArrayList();
    SumBuilder nonlinear = normal.algebra.sum();
    Terms terms = new Terms(dag, body(row));
    for (int k = 0; k < terms.count(); k++) {
      if (terms.node(k) < dag.variables()) {
        variables.add(terms.node(k));
      } else {
        nonlinear.add(1, terms.node(k));
      }
    }
    for (int node : Subgraph.below(dag, nonlinear.build())) {
      if (node < dag.variables()) {
        variables.add(node);
      }
    }
    for (int variable : variables.toIntArray()) {
      count[variable] += change;
      rowMix[variable] ^= row;
      if (change < 0) {
        offer(variable);
      }
    }
  }

  /** Free variables go first: they are the likeliest to be what a row is meant to define. */
  private void offer(int variable) {
    Columns columns = normal.model.columns();
    if (count[variable] == 1 && !columns.integer()[variable]) {
      if (Double.isInfinite(columns.lower()[variable])
          && Double.isInfinite(columns.upper()[variable])) {
        candidates.addFirst(variable);
      } else {
        candidates.addLast(variable);
      }
    }
  }

  private void tryToDefine(int variable, int row) {
    if (trials[row] == MOST_TRIALS
        || (directions.needs(variable, Side.ABOVE) && directions.needs(variable, Side.BELOW))) {
      return;
    }
    int body = body(row);
    double weight = new Terms(dag, body).weightOf(variable);
    if (weight == 0) {
      return;
    }
    trials[row]++;
    double value = normal.bounds(row).lower();
    Interval defined = definedRange(variable, weight, row);
    Columns columns = normal.model.columns();
    boolean mayRise =
        !directions.needs(variable, Side.ABOVE) && defined.upper() <= columns.upper()[variable];
    boolean mayFall =
        !directions.needs(variable, Side.BELOW) && defined.lower() >= columns.lower()[variable];
    boolean unused = mayRise && mayFall && !dag.isPartial(body) && dag.complaint(body) == null;
    if (pastBounds
        && directions.needs(variable, Side.ABOVE) != directions.needs(variable, Side.BELOW)) {
      mayFall = directions.needs(variable, Side.ABOVE);
    } else if (!mayRise && !mayFall) {
      return;
    }
    // A variable that may fall can be left above its definition.
    Side side = (mayFall ? Side.BELOW : Side.ABOVE).through(weight);
    if (isNonlinear(normal, row) && !unused && !curvature.isConvex(body, side)) {
      return;
    }
    Interval bounds =
        unused ? Interval.ALL : Interval.between(value, -side.sign() * Reals.INFINITY);
    if (isNonlinear(normal, row)) {
      relaxed.put(row, bounds);
    }
    found.add(new Definition(variable, weight, body, value));
    ModelDirections.pushRow(normal, row, bounds, directions);
    open.clear(row);
    tally(row, -1);
  }

  /** For a linear row only declared bounds count: implied ones may rest on the variable's own. */
  private Interval definedRange(int variable, double weight, int row) {
    Terms terms = new Terms(dag, body(row));
    Columns columns = normal.model.columns();
    double lower = normal.bounds(row).lower() - terms.constant();
    double upper = lower;
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (term != variable) {
        Interval range =
            term < dag.variables()
                ? new Interval(columns.lower()[term], columns.upper()[term])
                : dag.range(term);
        lower -= range.times(terms.weight(k)).upper();
        upper -= range.times(terms.weight(k)).lower();
      }
    }
    return new Interval(lower, upper).times(1 / weight);
  }

  private int body(int row) {
    return normal.body[row] == NormalizedModel.LINEAR
        ? normal.linearPart(row).build()
        : normal.body[row];
  }
}
