package mosekj.convert.lower;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mosekj.convert.Converter;
import mosekj.convert.Origin;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.ConicLowering;
import mosekj.convert.conic.ConvexSet;
import mosekj.convert.conic.Curvature;
import mosekj.convert.conic.SetRules;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.dag.Terms;
import mosekj.convert.emit.ConeWriter;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.LinearRowForms;
import mosekj.convert.emit.Origins;
import mosekj.convert.emit.Policy;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.logic.Clauses;
import mosekj.convert.logic.OrderedSets;
import mosekj.convert.logic.UnaryEncodings;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.transform.Definitions;
import mosekj.model.Columns;
import org.jspecify.annotations.Nullable;

/** One pass from a problem in normal form to a task. */
public final class Lowering {
  private final NormalizedModel problem;
  private final Dag dag;
  private final TaskBuilder task;
  private final Journal journal;
  private final Emitter emitter;
  private final Curvature curvature;
  private final SetRules sets;
  private final ConeWriter cones;
  private final Clauses clauses;
  private final NodeLowering lowering;

  /** For each user's row that a set rule replaced, the node that divides its dual. */
  private final Map<Integer, Integer> slopes = new TreeMap<>();

  /** The task's variables get the given bounds. */
  public Lowering(NormalizedModel problem, Columns bounds, Policy policy) {
    this.problem = problem;
    dag = problem.dag;
    task = new TaskBuilder(problem.model, bounds);
    journal = new Journal(new DagPrinter(dag, problem.model.names()), task);
    emitter = new Emitter(problem.algebra, policy, task, journal);

    curvature = new Curvature(emitter);
    sets = new SetRules(emitter, curvature);
    cones = new ConeWriter(task, policy, emitter.quadratics());
    UnaryEncodings unary =
        new UnaryEncodings(emitter, problem.logic, () -> Definitions.directionsOf(problem));
    clauses = new Clauses(emitter, problem.logic, sets, unary);
    lowering =
        new NodeLowering(
            emitter, problem.logic, new ConicLowering(emitter, curvature, cones), clauses, unary);
  }

  /** A hopeful attempt may relax the model; see {@link Converter#relaxDefinitions}. */
  public Reformulation run(boolean hopeful) {
    Definitions definitions = Definitions.find(problem, curvature, hopeful);
    task.setOrigin(Origins.pack(Origin.Kind.OBJECTIVE, Math.max(0, problem.objectiveIndex)));
    emitter.setObjective(problem.objective, problem.maximize);
    for (int row = 0; row < problem.body.length; row++) {
      if (problem.body[row] != NormalizedModel.LINEAR) {
        task.setOrigin(Origins.pack(Origin.Kind.ROW, row));
        writeRow(row, definitions == null ? problem.bounds(row) : definitions.bounds(row));
        clauses.require(problem.complementarity(row));
      }
    }
    for (int i = 0; i < problem.logicals.length; i++) {
      task.setOrigin(Origins.pack(Origin.Kind.LOGICAL, i));
      clauses.require(problem.logicals[i]);
    }
    for (OrderedSets.OrderedSet set : problem.sets) {
      OrderedSets.require(set, emitter, clauses);
    }
    lowering.drain();
    emitter.quadratics().finish(cones);
    List<LinearRowForms.Share> shares =
        LinearRowForms.apply(task, emitter.policy(), problem.body.length);
    List<Definitions.Repair> repairs = definitions == null ? List.of() : definitions.repairs();
    return new Reformulation(problem, task, journal, new UndoRecords(repairs, slopes, shares));
  }

  /** Whether some quadratic went out that no cone could hold. */
  public boolean sentNonconvexQuadratic() {
    return emitter.quadratics().hasNonconvex();
  }

  private void writeRow(int row, Interval given) {
    int body = problem.body[row];
    if (dag.isAffine(body)) {
      emitter.setRow(row, body, given);
      return;
    }
    if (given.width() > problem.bounds(row).width()) {
      journal.recognised(body, "an equality that only defines a variable");
    }
    Interval bounds = withoutIdleSide(body, given);
    Side side = Emitter.sideOf(bounds);
    double limit = side == Side.BELOW ? bounds.lower() : bounds.upper();
    int sign = side == Side.BELOW ? -1 : 1;
    ConvexSet set =
        Double.isFinite(limit) && (side != Side.BOTH || bounds.width() == 0)
            ? convexSet(body, side, limit)
            : null;
    if (set == null) {
      emitter.setRow(row, body, bounds);
      return;
    }
    journal.recognised(body, "a convex set");
    slopes.put(row, set.slope());
    emitter.setRow(
        row,
        problem.algebra.scale(sign, set.body()),
        new Interval(bounds.lower() - limit, bounds.upper() - limit));
    for (int extra : set.extras()) {
      emitter.requireNonpositive(extra);
    }
  }

  private @Nullable ConvexSet convexSet(int body, Side side, double limit) {
    boolean convex = isConvex(body, side);
    if (convex && new Terms(dag, body).count() > 1) {
      return null;
    }
    int sign = side == Side.BELOW ? -1 : 1;
    int excess = problem.algebra.sum().add(sign, body).add(-sign * limit).build();
    if (side == Side.BOTH) {
      return sets.rewriteEquality(excess);
    }
    ConvexSet better = sets.improve(excess);
    return better != null || convex ? better : sets.rewrite(excess);
  }

  private boolean isConvex(int body, Side side) {
    return side != Side.BOTH && curvature.isConvex(body, side);
  }

  /** Drops a bound that is not convex and that the body cannot pass, as the 0 in 0 ≤ x² ≤ 4. */
  private Interval withoutIdleSide(int body, Interval bounds) {
    boolean mayDropAll = !dag.isPartial(body);
    if (emitter.policy().insistsOnQuadratic(bounds)) {
      return bounds;
    }
    double lower = bounds.lower();
    double upper = bounds.upper();
    if (Double.isFinite(lower)
        && dag.lower(body) >= lower
        && (mayDropAll || Double.isFinite(upper))
        && !isConvex(body, Side.BELOW)) {
      lower = -Reals.INFINITY;
    }
    if (Double.isFinite(upper)
        && dag.upper(body) <= upper
        && (mayDropAll || Double.isFinite(lower))
        && !isConvex(body, Side.ABOVE)) {
      upper = Reals.INFINITY;
    }
    return new Interval(lower, upper);
  }
}
