package mosekj.solve.ratio;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.ratio.DenominatorSizes;
import mosekj.convert.transform.ratio.RatioObjective;
import mosekj.convert.transform.ratio.Subproblems;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.option.Options;
import mosekj.solve.check.Tolerance;
import mosekj.solve.context.RunContext;
import mosekj.solve.ratio.Ascent.End;
import mosekj.solve.verdict.JudgedResult;
import org.jspecify.annotations.Nullable;

/**
 * Optimizes a ratio, or the worst of several. It proves the signs of the denominators, and then
 * leads an {@link Ascent} through the ranges in which they may lie.
 */
public final class Dinkelbach {
  /** The factor between one limit on the denominators and the next. */
  private static final double REACH = 1e3;

  private static final int MOST_LIMITS = 2;

  private final SubproblemSolver solver;
  private final RatioObjective objective;
  private final DenominatorSigns signs;
  private final double[] sizes;
  private final BestRatio incumbent;
  private final Ascent ascent;

  private Dinkelbach(SubproblemSolver solver, DenominatorSigns signs, DenominatorSizes usual) {
    this.solver = solver;
    this.signs = signs;
    sizes = usual.large();
    objective = signs.objective();
    incumbent = new BestRatio(solver, signs, usual.small());
    ascent = new Ascent(solver, objective, incumbent, sizes);
  }

  /**
   * Empty if the conditions of the method do not hold.
   *
   * @param exact solves a problem, but gives no answer where it would have to approximate
   */
  public static Optional<JudgedResult> solve(
      RunContext context,
      Function<Problem, Optional<JudgedResult>> exact,
      RatioObjective objective) {
    SubproblemSolver solver = new SubproblemSolver(context, exact, objective.problem().options());
    DenominatorSizes sizes = DenominatorSizes.of(objective);
    Interval[] none = Ascent.noLimits(objective.count());
    // Only the sign of the level decides whether a subproblem is convex.
    if (!solver.canSolve(Subproblems.parametric(objective, 1, sizes.large(), none))
        && !solver.canSolve(Subproblems.parametric(objective, -1, sizes.large(), none))) {
      return Optional.empty();
    }
    solver.report("Dinkelbach's method: " + objective.description());
    DenominatorSigns signs = new DenominatorSigns(solver, objective, sizes.small());
    Optional<JudgedResult> answer =
        signs.prove()
            ? new Dinkelbach(solver, signs, sizes).answer()
            : RatioClaim.withoutSigns(signs.last());
    Options options = solver.options();
    if (answer.isEmpty()) {
      solver.report("Dinkelbach's method does not settle this model.");
    } else if (options.isSet(AccuracyOptions.LOWER_CUT)
        || options.isSet(AccuracyOptions.UPPER_CUT)) {
      context.notes().add("Dinkelbach's method does not use lim:lowerobjcut and lim:upperobjcut.");
    }
    return answer;
  }

  private Optional<JudgedResult> answer() {
    End end = climbOutwards();
    Round best = incumbent.best();
    if (best != null && signs.mayLoseRatio() && end != End.STOPPED) {
      end = end == End.CONVERGED ? ascent.ruleOutIdleRows(best) : End.INEXACT;
    } else if (best != null && sizes.length == 1 && signs.least(0) > 0) {
      for (double limit = best.denominators()[0] / REACH;
          limit > signs.least(0) && end == End.CONVERGED;
          limit /= REACH) {
        end = solver.context().halt() == null ? ascent.climbFromBelow(limit) : End.STOPPED;
      }
    }
    return new RatioClaim(solver.context(), incumbent).of(end);
  }

  /**
   * Where a denominator has no bound, a subproblem is unbounded at any level below the ratio's
   * limit at infinity. So the denominators are first kept within limits. If those bind twice, and
   * nothing much better lies beyond them, the best value is approached but not reached.
   */
  private End climbOutwards() {
    if (Arrays.equals(limits(1), Ascent.noLimits(sizes.length))) {
      return ascent.climb();
    }
    if (!solver.canSolve(Subproblems.parametric(objective, 0, sizes, limits(1)))) {
      End end = ascent.climb();
      return end == End.UNBOUNDED ? End.INEXACT : end;
    }
    Round nearer = null;
    for (int reach = 1; reach <= MOST_LIMITS; reach++) {
      End end = ascent.climb(limits(reach));
      if (end != End.CONVERGED && end != End.INFEASIBLE) {
        return end;
      }
      Round within = incumbent.best();
      boolean binds = within != null && binds(within, limits(reach));
      if (!binds || reach == MOST_LIMITS) {
        end = ascent.climb();
        boolean ranOn =
            end == End.CONVERGED && exceeds(incumbent.best(), within, Tolerance.OPTIMALITY);
        if (binds
            && end != End.STOPPED
            && !ranOn
            && exceeds(within, nearer, BestRatio.LEAST_STEP)) {
          incumbent.revertTo(within); // a point further out has no accuracy left
          return End.RECEDING;
        }
        if (end != End.UNBOUNDED) {
          return end;
        }
      }
      nearer = incumbent.best();
    }
    return End.STALLED; // a ray may tie with the best point, which its duals will show
  }

  private Interval[] limits(int reach) {
    Interval[] limits = Ascent.noLimits(sizes.length);
    for (int k = 0; k < limits.length; k++) {
      if (Double.isInfinite(objective.denominatorRange(k).upper())) {
        limits[k] = new Interval(Double.NEGATIVE_INFINITY, Math.pow(REACH, reach) * sizes[k]);
      }
    }
    return limits;
  }

  private static boolean binds(Round round, Interval[] limits) {
    for (int k = 0; k < limits.length; k++) {
      if (round.denominators()[k] > limits[k].upper() / 2) {
        return true;
      }
    }
    return false;
  }

  private static boolean exceeds(@Nullable Round one, @Nullable Round other, double share) {
    return one != null
        && other != null
        && one.gain() - other.gain() > share * Math.abs(other.gain());
  }
}
