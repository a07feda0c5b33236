package mosekj.solve.followup;

import java.util.Optional;
import java.util.OptionalInt;
import mosekj.convert.ConvertOptions;
import mosekj.convert.Exactness;
import mosekj.convert.chain.Attempt;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.engine.EngineException;
import mosekj.model.Evaluator;
import mosekj.solve.CheckOptions;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.MarginSigns;
import mosekj.solve.check.ModelCheck;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.TolerantEvaluator;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.GraphPrinter;
import mosekj.solve.global.GlobalSearch;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.WarmStart;
import mosekj.text.Words;

/**
 * Finds out whether cvt:mip:eps held the optimum back, or made the model infeasible. The evidence
 * is a point from a smaller margin that holds on the model itself, and is clearly better. It
 * replaces the first answer, unless the user chose the margin.
 */
public final class StrictMargin implements FollowUp {
  /** Smallest first. An engine may overstep a margin that is below its own tolerance. */
  private static final double[] SHARES = {1e-4, 1e-2, 1e-1};

  /** A point holds exactly if it is off by less than this share of its margin, or by rounding. */
  private static final double EXACT = 1e-2;

  private static final double ROUNDING = 1e-15;
  private static final int LONGEST_QUOTE = 80;

  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    boolean chosen = judged.options().isSet(ConvertOptions.STRICTNESS);
    boolean infeasible = judged.verdict().isInfeasible();
    if (!judged.chain().lowering().usesMargin()
        || judged.options().get(CheckOptions.MODE) == 0
        || !(judged.verdict().isSolved() || (infeasible && !chosen))) {
      return judged;
    }
    MarginSigns signs = new MarginSigns(judged.problem());
    if (!infeasible && !signs.mayMatter(margin(judged), judged.checked().point())) {
      return judged;
    }
    try {
      return new Search(context, judged, signs).run();
    } catch (EngineException e) {
      context.notes().add("A solve with a smaller cvt:mip:eps failed: " + e.getMessage());
      return judged;
    }
  }

  private static double margin(JudgedResult judged) {
    return judged.options().get(ConvertOptions.STRICTNESS);
  }

  private record Search(RunContext context, JudgedResult first, MarginSigns signs) {
    JudgedResult run() {
      for (double share : SHARES) {
        double margin = share * margin(first);
        Optional<JudgedResult> solved = context.halt() == null ? solve(margin) : Optional.empty();
        if (solved.isEmpty()) {
          break;
        }
        JudgedResult next = solved.get();
        boolean improves = improves(next);
        if (improves && holdsExactly(next.checked(), margin)) {
          return conclude(next, margin);
        }
        if (next.verdict().isInfeasible() || (next.verdict().isSolved() && !improves)) {
          break;
        }
      }
      return first;
    }

    private Optional<JudgedResult> solve(double margin) {
      Problem problem = first.problem();
      Problem finer =
          problem.withOptions(problem.options().with(ConvertOptions.STRICTNESS, margin));
      Attempt attempt = context.convert(finer);
      if (first.isNonconvex()
          && attempt instanceof Attempt.Converted again
          && again.chain().isApproximation()) {
        return Optional.of(GlobalSearch.solve(context, problem, again.chain(), WarmStart.NONE));
      }
      Optional<Chain> converted =
          attempt.reaches(Exactness.RESTRICTION)
              ? Optional.of(attempt.orElseThrow())
              : context.relaxations(finer).stream().findFirst();
      return converted.map(
          chain -> {
            Result result = context.solveAside(chain.task(), problem.options());
            JudgedResult judged =
                JudgedResult.of(problem, chain, context.choose(chain.task(), false), result);
            return judged.verdict().isInfeasible()
                ? judged
                : new InfeasibleOrUnbounded().apply(context, judged);
          });
    }

    private boolean improves(JudgedResult next) {
      if (!next.checked().hasPoint()) {
        return false;
      }
      return first.verdict().isInfeasible()
          || next.verdict().isUnbounded()
          || isClearlyWorse(first.checked().objective(), next.checked().engineObjective());
    }

    private boolean isClearlyWorse(double value, double other) {
      double size = Math.max(Math.abs(value), Math.abs(other));
      return first.problem().loss(value, other) > MarginSigns.CLEAR_GAIN * size;
    }

    /** The usual tolerances would let x = 5 pass for both x > 5 and x ≤ 5. */
    private boolean holdsExactly(CheckedResult checked, double margin) {
      Problem problem = first.problem();
      Tolerance exact =
          new Tolerance(
              EXACT * margin, ROUNDING, Tolerance.of(problem.options()).integrality(), true);
      TolerantEvaluator at = TolerantEvaluator.forgiving(problem.model(), checked.point(), exact);
      if (checked.violations().isGross()
          || !ModelCheck.passes(problem, checked.yardstick().at(at), exact)) {
        return false;
      }
      if (!problem.hasObjective()) {
        return true;
      }
      double value =
          new Evaluator(problem.model(), checked.point(), exact.absolute())
              .objective(problem.objective());
      return isClose(value, checked.engineObjective()) && isClose(value, checked.objective());
    }

    private static boolean isClose(double value, double other) {
      return Math.abs(value - other) <= 2 * Tolerance.OPTIMALITY * Math.abs(value) + 1e-9;
    }

    private JudgedResult conclude(JudgedResult better, double margin) {
      double[] point = better.checked().point();
      String cause = "The margin cvt:mip:eps=" + Words.number(margin(first), 6) + place(point);
      String smaller = "cvt:mip:eps=" + Words.number(margin, 6);

      if (first.options().isSet(ConvertOptions.STRICTNESS)) {
        String reached =
            better.verdict().isUnbounded()
                ? "has no bound"
                : "reaches " + Words.number(better.checked().objective(), 8);
        context
            .notes()
            .add(
                cause
                    + " cuts off better points: with "
                    + smaller
                    + " the objective "
                    + reached
                    + ".");
        return first.with(Verdict.HELD_BACK);
      }
      String cut = first.verdict().isInfeasible() ? "every point" : "better points";
      context.notes().add(cause + " cut off " + cut + ", so " + smaller + " was used.");
      return better.verdict().isSolved() && !isBest(better, margin)
          ? better.with(Verdict.HELD_BACK)
          : better;
    }

    /** Where the smaller margin may matter too, a solve with none gives a bound. */
    private boolean isBest(JudgedResult better, double margin) {
      if (!signs.mayMatter(margin, better.checked().point())) {
        return true;
      }
      Optional<JudgedResult> closed = context.halt() == null ? solve(0) : Optional.empty();
      return closed.isPresent()
          && closed.get().result().status() == Status.OPTIMAL
          && isClose(better.checked().objective(), closed.get().checked().engineObjective());
    }

    private String place(double[] point) {
      OptionalInt node = signs.cutOff(margin(first), point);
      if (node.isEmpty()) {
        return " of strict comparisons";
      }
      String text = new GraphPrinter(first.problem().model()).of(node.getAsInt());
      return " of "
          + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
    }
  }
}
