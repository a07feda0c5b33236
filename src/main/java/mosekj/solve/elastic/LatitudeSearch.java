package mosekj.solve.elastic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mosekj.convert.Exactness;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.elastic.Elastic;
import mosekj.convert.transform.elastic.ElasticWriter;
import mosekj.convert.transform.elastic.Latitude;
import mosekj.convert.transform.elastic.Penalty;
import mosekj.convert.transform.elastic.Sides;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.solve.check.SosCheck;
import mosekj.solve.context.RunContext;

/**
 * Keeps the rows and bounds on which an exact conversion rests: the sign in x³, the bound behind a
 * big-M, a row such as x·y ≥ 1 that a slack would make nonconvex. It knows no form itself. It keeps
 * everything, then frees group after group for as long as the converter finds the model exact.
 */
final class LatitudeSearch {
  /** The conversions that one group gets, and the numbers that they may read between them. */
  private static final int MOST_TRIALS = 24;

  private static final long MOST_READ = 200_000;

  /** A limit on the total that proves no sign. */
  private static final double ANY_TOTAL = 1e15;

  private static final double[] NO_START = {};

  private final RunContext context;
  private final Problem problem;
  private final Latitude wanted;
  private final Sides sides;
  private final Model model;

  /** The variables that stand in an expression. */
  private final BitSet inside = new BitSet();

  private boolean withObjective;
  private Exactness goal = Exactness.EXACT;
  private Latitude found;

  private LatitudeSearch(RunContext context, Problem problem, Latitude wanted) {
    this.context = context;
    this.problem = problem;
    this.wanted = wanted;
    sides = wanted.sides();
    model = problem.model();
    found = wanted.copy();
    withObjective = problem.hasObjective();
    Graph graph = model.graph();
    for (int node = 0; node < graph.size(); node++) {
      if (graph.op(node) == Op.VARIABLE) {
        inside.set(graph.variable(node));
      }
    }
  }

  /**
   * The latitudes to try while the model stays infeasible. The first is as much of the wanted one
   * as leaves the model exact, and the last is all of it. A weight from a suffix is obeyed.
   *
   * @param boundsObjective whether an objective that is not exact must keep its variables' bounds.
   *     One that is exact stays so anyway, so that every mode lets the same things move
   */
  static List<Latitude> run(
      RunContext context, Problem problem, Latitude wanted, boolean boundsObjective) {
    LatitudeSearch search = new LatitudeSearch(context, problem, wanted);
    boolean linear = search.inside.isEmpty() && !SosCheck.applies(problem);
    boolean paired = IntStream.of(problem.model().rows().complement()).anyMatch(j -> j >= 0);
    if ((linear && !paired) || search.converts(wanted)) {
      return List.of(wanted);
    }
    // The search of a nonconvex model needs the bounds of what stands in its terms.
    Latitude bounded = wanted.copy();
    search.open(search::isInside).forEach(bounded::keep);
    search.open(side -> true).forEach(search.found::keep);
    return search.settleGoal(boundsObjective)
        ? List.of(search.widest(), bounded, wanted)
        : List.of(bounded, wanted);
  }

  private Latitude widest() {
    Latitude signed = wanted.copy();
    open(this::isInside).forEach(side -> signed.stopAt(side, 0));
    free(wanted, side -> sides.isRow(side) && !isLinear(side));
    free(wanted, side -> sides.isRow(side) && isLinear(side));
    free(wanted, side -> !sides.isRow(side) && !isInside(side));
    free(signed, side -> isInside(side) && Sides.isUpper(side));
    free(signed, side -> isInside(side) && !Sides.isUpper(side));
    free(wanted, side -> isInside(side) && signed.limit(side) != wanted.limit(side));
    return found;
  }

  /** Whether the model, with everything kept, has an exactness that is worth keeping. */
  private boolean settleGoal(boolean boundsObjective) {
    for (boolean objective :
        withObjective && !boundsObjective ? List.of(true, false) : List.of(withObjective)) {
      withObjective = objective;
      for (Exactness exactness : List.of(Exactness.EXACT, Exactness.RESTRICTION)) {
        goal = exactness;
        if (converts(found)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tries a group as a whole, then in halves. What is left when the trials run out is kept. */
  private void free(Latitude target, IntPredicate group) {
    IntList members =
        IntArrayList.toList(
            open(group).filter(side -> found.limit(side) != target.limit(side) && leads(side)));
    Deque<IntList> parts = new ArrayDeque<>(members.isEmpty() ? List.of() : List.of(members));
    long size = (long) sides.count() + model.graph().size() + model.rows().value().length;
    long trials = Math.max(1, Math.min(MOST_TRIALS, MOST_READ / size));
    while (!parts.isEmpty() && trials-- > 0 && context.halt() == null) {
      IntList part = parts.removeFirst();
      Latitude trial = found.copy();
      for (int side : part) {
        trial.follow(target, side);
        if (sides.isRow(side)) {
          trial.follow(target, side ^ 1);
        }
      }
      if (converts(trial)) {
        found = trial;
      } else if (part.size() > 1) {
        parts.add(part.subList(0, part.size() / 2));
        parts.add(part.subList(part.size() / 2, part.size()));
      }
    }
  }

  /** The sides of a row give way together, so one stands for both. */
  private boolean leads(int side) {
    return !sides.isRow(side) || !Sides.isUpper(side) || !wanted.gives(side - 1);
  }

  /** The sides of a group that the search may keep. */
  private IntStream open(IntPredicate group) {
    return IntStream.range(0, sides.count())
        .filter(side -> wanted.gives(side) && !wanted.isBySuffix(side) && group.test(side));
  }

  private boolean isInside(int side) {
    return !sides.isRow(side) && inside.get(sides.index(side));
  }

  private boolean isLinear(int side) {
    return LinearRows.isLinear(model, sides.index(side));
  }

  /**
   * Asked of the plain sum, since whether an engine takes squares or counts is no matter of a side.
   * The sum must convert as an objective, where it bounds nothing, and as a row, where no trick for
   * objectives helps.
   */
  private boolean converts(Latitude latitude) {
    Problem second = withObjective ? problem : new Problem(model, -1, problem.options());
    return converts(
            ElasticWriter.leastTotal(problem, latitude, Penalty.SUM, 1, List.of(), NO_START))
        && converts(ElasticWriter.withinTotal(second, latitude, Penalty.SUM, ANY_TOTAL, NO_START));
  }

  private boolean converts(Elastic elastic) {
    return context.convert(elastic.stage().problem()).reaches(goal);
  }
}
