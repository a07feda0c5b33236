package mosekj.convert.transform;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mosekj.convert.analysis.Directions;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.Curvature;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Subgraph;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.emit.Emitter;
import mosekj.convert.logic.OrderedSets;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.model.Columns;
import mosekj.model.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Finds equalities that only define a variable which the rest of the model pushes one way. With
 * "minimize z" and z = f(x), the convex row z ≥ f(x) has the same optimum and the same dual. Should
 * an engine leave it slack, moving z back onto f(x) harms nothing; the repairs do that.
 *
 * <p>Equalities are peeled off from the objective inwards, linear ones too, so that chains of
 * definitions are found. A variable can be moved once it is in just one equality that is left.
 */
public final class Definitions {
  /** A trial reads its whole row, so only this many variables of a row get one. */
  private static final int MOST_TRIALS = 16;

  private final NormalizedModel problem;
  private final Dag dag;
  private final Curvature curvature;
  private final boolean hopeful;
  private final Directions directions;
  private final BitSet open = new BitSet();

  /** For each variable, the count and the exclusive-or of the open equalities that it is in. */
  private final int[] count;

  private final int[] rowMix;
  private final int[] trials;
  private final Deque<Integer> candidates = new ArrayDeque<>();
  private final Map<Integer, Interval> relaxed = new HashMap<>();
  private final List<Repair> repairs = new ArrayList<>();

  /** Set a variable so that the body, in which it has this weight, takes its value. */
  public record Repair(int variable, double weight, int body, double value) {}

  private Definitions(NormalizedModel problem, Curvature curvature, boolean hopeful) {
    this.hopeful = hopeful;
    this.problem = problem;
    this.dag = problem.dag;
    this.curvature = curvature;
    directions = new Directions(dag);
    count = new int[dag.variables()];
    rowMix = new int[dag.variables()];
    trials = new int[problem.body.length];
  }

  /**
   * Null if the model has no nonlinear equality.
   *
   * @param hopeful whether to move a variable even if its bounds may stop it short of its
   *     definition
   */
  public static @Nullable Definitions find(
      NormalizedModel problem, Curvature curvature, boolean hopeful) {
    if (!hasNonlinearEquality(problem)) {
      return null;
    }
    Definitions definitions = new Definitions(problem, curvature, hopeful);
    definitions.peel();
    return definitions;
  }

  public static boolean hasNonlinearEquality(NormalizedModel problem) {
    for (int row = 0; row < problem.body.length; row++) {
      if (isEquality(problem, row) && isNonlinear(problem, row)) {
        return true;
      }
    }
    return false;
  }

  /** The directions of the whole model, with every equality pushing both ways. */
  public static Directions directionsOf(NormalizedModel problem) {
    int[] conditions = conditions(problem);
    Directions directions = new Directions(problem.dag);
    pushFixedParts(problem, conditions, directions);
    for (int row = 0; row < problem.body.length; row++) {
      pushRow(problem, row, problem.bounds(row), directions);
    }
    return directions;
  }

  public Interval bounds(int row) {
    return relaxed.getOrDefault(row, problem.bounds(row));
  }

  /** In the order in which they must be made. */
  public List<Repair> repairs() {
    List<Repair> ordered = new ArrayList<>(relaxed.isEmpty() ? List.of() : repairs);
    Collections.reverse(ordered);
    return ordered;
  }

  private static boolean isEquality(NormalizedModel problem, int row) {
    return problem.bounds(row).width() == 0 && problem.model.rows().complement()[row] < 0;
  }

  private static boolean isNonlinear(NormalizedModel problem, int row) {
    return problem.body[row] != NormalizedModel.LINEAR && !problem.dag.isAffine(problem.body[row]);
  }

  private static int[] conditions(NormalizedModel problem) {
    IntArrayList conditions = new IntArrayList(problem.logicals);
    for (int row = 0; row < problem.body.length; row++) {
      if (problem.model.rows().complement()[row] >= 0) {
        conditions.add(problem.complementarity(row));
      }
    }
    return conditions.toIntArray();
  }

  private static void pushFixedParts(
      NormalizedModel problem, int[] conditions, Directions directions) {
    directions.push(problem.objective, problem.maximize ? Side.BELOW : Side.ABOVE);
    for (int condition : conditions) {
      directions.push(condition, Side.BELOW);
    }
    for (OrderedSets.OrderedSet set : problem.sets) {
      for (int member : set.members()) {
        directions.push(member, Side.BOTH);
      }
    }
  }

  private static void pushRow(
      NormalizedModel problem, int row, Interval bounds, Directions directions) {
    if (Double.isInfinite(bounds.lower()) && Double.isInfinite(bounds.upper())) {
      return;
    }
    Side side = Emitter.sideOf(bounds);
    if (problem.body[row] != NormalizedModel.LINEAR) {
      directions.push(problem.body[row], side);
      return;
    }
    Rows rows = problem.model.rows();
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      if (rows.value()[k] != 0) {
        directions.push(rows.column()[k], side.through(rows.value()[k]));
      }
    }
  }

  private void peel() {
    pushFixedParts(problem, conditions(problem), directions);
    for (int row = 0; row < problem.body.length; row++) {
      if (isEquality(problem, row)) {
        open.set(row);
        tally(row, 1);
      } else {
        pushRow(problem, row, problem.bounds(row), directions);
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
    SumBuilder nonlinear = problem.algebra.sum();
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
    Columns columns = problem.model.columns();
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
    double value = problem.bounds(row).lower();
    Interval defined = definedRange(variable, weight, row);
    Columns columns = problem.model.columns();
    boolean mayRise =
        !directions.needs(variable, Side.ABOVE) && defined.upper() <= columns.upper()[variable];
    boolean mayFall =
        !directions.needs(variable, Side.BELOW) && defined.lower() >= columns.lower()[variable];
    boolean unused = mayRise && mayFall && !dag.isPartial(body) && dag.complaint(body) == null;
    if (hopeful
        && directions.needs(variable, Side.ABOVE) != directions.needs(variable, Side.BELOW)) {
      mayFall = directions.needs(variable, Side.ABOVE);
    } else if (!mayRise && !mayFall) {
      return;
    }
    // A variable that may fall can be left above its definition.
    Side side = (mayFall ? Side.BELOW : Side.ABOVE).through(weight);
    if (isNonlinear(problem, row) && !unused && !curvature.isConvex(body, side)) {
      return;
    }
    Interval bounds =
        unused ? Interval.ALL : Interval.between(value, -side.sign() * Reals.INFINITY);
    if (isNonlinear(problem, row)) {
      relaxed.put(row, bounds);
    }
    repairs.add(new Repair(variable, weight, body, value));
    pushRow(problem, row, bounds, directions);
    open.clear(row);
    tally(row, -1);
  }

  /** For a linear row only declared bounds count: implied ones may rest on the variable's own. */
  private Interval definedRange(int variable, double weight, int row) {
    Terms terms = new Terms(dag, body(row));
    Columns columns = problem.model.columns();
    double lower = problem.bounds(row).lower() - terms.constant();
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
    return problem.body[row] == NormalizedModel.LINEAR
        ? problem.linearPart(row).build()
        : problem.body[row];
  }
}
