package mosekj.engine.scip;

import static mosekj.engine.scip.Scip.check;
import static mosekj.engine.scip.ScipApi.FALSE;
import static mosekj.engine.scip.ScipApi.TRUE;

import com.sun.jna.Pointer;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A SCIP constraint handler that enforces cones by tangent cuts. Written as algebra, most cones
 * look nonconvex to SCIP, which would then branch on continuous, often unbounded, variables.
 */
final class ConeHandler {
  /** After integrality, so that a node is only solved to full accuracy where that can matter. */
  private static final int ENFORCE_PRIORITY = -60;

  private static final int CHECK_PRIORITY = -4_000_000;
  private static final int SEPARATE_PRIORITY = 10;
  private static final double WORTH_SEPARATING = 1e-4;
  private static final double LOOSEST_TOLERANCE = 1e-5;
  private static final int CALLBACK_FAILED = 0;

  private final ScipProblem problem;
  private final long scip;
  private final List<SmallCone> cones;

  /** The variable of each coordinate that has one, cone after cone. */
  private final long[] variables;

  private long handler;
  private double tolerance;
  private double[] lastCutOff = {};
  private int repeats;
  private boolean stalled;
  private @Nullable Throwable failure;

  ConeHandler(ScipProblem problem, List<SmallCone> cones) {
    this.problem = problem;
    this.scip = problem.scip().handle();
    this.cones = cones;
    LongArrayList used = new LongArrayList();
    for (SmallCone cone : cones) {
      for (Coordinate coordinate : cone.coordinates()) {
        if (!coordinate.isConstant()) {
          used.add(problem.variable(coordinate.variable()));
        }
      }
    }
    variables = used.toLongArray();
  }

  /** Adds one constraint for all cones; SCIP's tolerances must be set by now. */
  void install() {
    if (cones.isEmpty()) {
      return;
    }
    tolerance = ScipApi.SCIPfeastol(scip);
    include(problem.scip());
    long[] made = new long[1];
    check(
        ScipApi.SCIPcreateCons(
            scip, made, "cones", handler, 0, TRUE, TRUE, TRUE, TRUE, FALSE, FALSE, FALSE, FALSE,
            FALSE, FALSE));
    problem.scip().add(made);
    for (SmallCone cone : cones) {
      for (int side = 1; side >= (cone instanceof SmallCone.Power ? -1 : 1); side -= 2) {
        problem.require(
            new Tangent(cone, cone.normal(0, side), 0).sum(), 0, Double.POSITIVE_INFINITY);
      }
    }
  }

  /** Whether the solve was ended because the LP no longer responded to cuts. */
  boolean stalled() {
    return stalled;
  }

  /** Throws what a callback could not throw through SCIP. */
  void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void include(Scip owner) {
    ScipApi.Enforcer enforcer =
        (s, h, all, count, useful, infeasible, result) -> answer(result, this::enforce);
    ScipApi.PseudoEnforcer pseudoEnforcer =
        (s, h, all, count, useful, infeasible, worse, result) ->
            answer(result, () -> holds(0) ? ScipApi.FEASIBLE : ScipApi.SOLVE_LP);
    ScipApi.Checker checker =
        (s, h, all, count, solution, integrality, rows, print, completely, result) ->
            answer(result, () -> holds(solution) ? ScipApi.FEASIBLE : ScipApi.INFEASIBLE);
    ScipApi.Locker locker =
        (s, h, constraint, type, positive, negative) -> lock(type, positive + negative);
    ScipApi.Separator separator =
        (s, h, all, count, useful, result) -> answer(result, this::separate);
    long[] made = new long[1];
    check(
        ScipApi.SCIPincludeConshdlrBasic(
            scip,
            made,
            "cones",
            "tangents of convex cones",
            ENFORCE_PRIORITY,
            CHECK_PRIORITY,
            1,
            TRUE,
            owner.keep(enforcer),
            owner.keep(pseudoEnforcer),
            owner.keep(checker),
            owner.keep(locker),
            0));
    handler = made[0];
    check(
        ScipApi.SCIPsetConshdlrSepa(
            scip, handler, owner.keep(separator), 0, 1, SEPARATE_PRIORITY, FALSE));
  }

  private int answer(long result, IntSupplier work) {
    try {
      new Pointer(result).setInt(0, work.getAsInt());
      return ScipApi.OKAY;
    } catch (RuntimeException | Error e) {
      failure = e;
      return CALLBACK_FAILED;
    }
  }

  /** Locks both ways, or presolve would move a variable that nothing else holds to infinity. */
  private int lock(int type, int count) {
    int code = ScipApi.OKAY;
    for (int k = 0; k < variables.length && code == ScipApi.OKAY; k++) {
      code = ScipApi.SCIPaddVarLocksType(scip, variables[k], type, count, count);
    }
    return code;
  }

  private int separate() {
    return isUnbounded()
        ? ScipApi.DID_NOT_FIND
        : cut(point(0), WORTH_SEPARATING, FALSE, ScipApi.DID_NOT_FIND);
  }

  private int enforce() {
    double[] point = isUnbounded() ? ray() : point(0);
    repeats = Arrays.equals(point, lastCutOff) ? repeats + 1 : 0;
    if (repeats > 1) {
      // The LP takes the cuts as met, so its accuracy is the best that can be had.
      tolerance *= 10;
    }
    if (tolerance > LOOSEST_TOLERANCE && repeats > 1) {
      stalled = true;
      check(ScipApi.SCIPinterruptSolve(scip));
      return ScipApi.CUTOFF;
    }
    int result = cut(point, tolerance, TRUE, ScipApi.FEASIBLE);
    lastCutOff = result == ScipApi.SEPARATED ? point : new double[0];
    return result;
  }

  private boolean isUnbounded() {
    return ScipApi.SCIPgetLPSolstat(scip) == ScipApi.LP_UNBOUNDED
        && ScipApi.SCIPhasPrimalRay(scip) != FALSE;
  }

  private boolean holds(long solution) {
    double[] point = point(solution);
    for (int k = 0; k < cones.size(); k++) {
      if (deepest(k, point).violation() > tolerance) {
        return false;
      }
    }
    return true;
  }

  private int cut(double[] point, double threshold, int force, int otherwise) {
    int result = otherwise;
    for (int k = 0; k < cones.size(); k++) {
      Tangent tangent = deepest(k, point);
      if (tangent.violation() > threshold) {
        if (!addCut(tangent.sum(), force)) {
          return ScipApi.CUTOFF;
        }
        result = ScipApi.SEPARATED;
      }
    }
    return result;
  }

  private Tangent deepest(int cone, double[] point) {
    return Tangent.deepest(cones.get(cone), Arrays.copyOfRange(point, 3 * cone, 3 * cone + 3));
  }

  /** Returns false if no point within the node's bounds meets the cut. */
  private boolean addCut(LinearSum sum, int force) {
    long[] row = new long[1];
    int[] infeasible = new int[1];
    check(
        ScipApi.SCIPcreateEmptyRowConshdlr(
            scip, row, handler, "tangent", -sum.constant(), ScipApi.INFINITY, FALSE, FALSE, TRUE));
    check(
        ScipApi.SCIPaddVarsToRow(scip, row[0], sum.size(), problem.variables(sum), sum.factors()));
    check(ScipApi.SCIPaddRow(scip, row[0], force, infeasible));
    check(ScipApi.SCIPreleaseRow(scip, row));
    return infeasible[0] == FALSE;
  }

  /** All coordinates at a solution; 0 stands for that of the current LP. */
  private double[] point(long solution) {
    double[] values = new double[variables.length];
    check(ScipApi.SCIPgetSolVals(scip, solution, variables.length, variables, values));
    return coordinates(values, 1);
  }

  /** A ray must lie in the cones too. Its length is arbitrary, so it is judged at length 1. */
  private double[] ray() {
    double[] values = new double[variables.length];
    double largest = 0;
    for (int k = 0; k < values.length; k++) {
      values[k] = ScipApi.SCIPgetPrimalRayVal(scip, variables[k]);
      largest = Math.max(largest, Math.abs(values[k]));
    }
    for (int k = 0; k < values.length && largest > 1e-12; k++) {
      values[k] /= largest;
    }
    return coordinates(values, 0);
  }

  private double[] coordinates(double[] values, double offsetFactor) {
    double[] point = new double[3 * cones.size()];
    int next = 0;
    int used = 0;
    for (SmallCone cone : cones) {
      for (Coordinate c : cone.coordinates()) {
        point[next++] =
            offsetFactor * c.offset() + (c.isConstant() ? 0 : c.scale() * values[used++]);
      }
    }
    return point;
  }
}
