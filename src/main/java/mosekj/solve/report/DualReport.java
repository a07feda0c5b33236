package mosekj.solve.report;

import java.util.Arrays;
import java.util.Optional;
import mosekj.engine.Engine;
import mosekj.engine.EngineException;
import mosekj.model.Model;
import mosekj.option.Options;
import mosekj.solve.Observer;
import mosekj.solve.SolveOptions;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.context.RunContext;
import mosekj.solve.followup.InfeasibleOrUnbounded;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Basis;
import mosekj.task.BasisStatus;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.derive.FixedTask;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;

/** Duals, basis, reduced costs and ranges: what only a continuous solve can give. */
public final class DualReport {
  private DualReport() {}

  /** Under mip:basis, the answer with the values of its continuous rest. */
  static JudgedResult withFixedModel(RunContext session, JudgedResult answer) {
    Options options = answer.problem().options();
    if (!options.get(SolveOptions.FIXED_MODEL)
        || !answer.task().isDiscrete()
        || !Results.isFeasible(answer.result())) {
      return answer;
    }
    String failure = "the run had to stop first";
    if (session.halt() == null) {
      try {
        Result rest = solveFixed(session, answer);
        if (rest.status() == Status.OPTIMAL) {
          Result whole = Results.completed(answer.result(), FixedTask.trimmed(rest, answer.task()));
          CheckedResult fixed = CheckedResult.of(answer.problem(), answer.conversion(), whole);
          if (answer.approximated() || !fixed.findings().isGross()) {
            return answer.with(fixed);
          }
        }
        failure = "with the discrete choices frozen, no sound optimum was found";
      } catch (EngineException e) {
        failure = e.getMessage();
      }
    }
    session.notes().add("mip:basis gave no duals: " + failure);
    return answer;
  }

  private static Result solveFixed(RunContext session, JudgedResult answer) {
    Options options = answer.problem().options();
    Task task = FixedTask.at(answer.task(), answer.result().primal());
    Engine engine = session.choose(task, false).engine();
    boolean wantRanges = options.get(SolveOptions.SENSITIVITY) && Tasks.isLinear(task);
    session.observer().phase(Observer.Phase.SOLVING);
    return session.solve(engine, task, options, WarmStart.NONE, wantRanges);
  }

  /** Adds the suffixes and remarks, and returns the duals of the user's rows, if there are any. */
  static double[] report(Model model, JudgedResult answer, Suffixes suffixes, Message message) {
    if (!answer.candidate().hasPoint() || InfeasibleOrUnbounded.describes(answer.result())) {
      return new double[0];
    }
    Options options = answer.problem().options();
    double[] duals = answer.conversion().duals(answer.result());
    if (duals.length == 0 && model.rows().count() > 0 && answer.verdict().isSolved()) {
      explainMissingDuals(model, answer, message);
    }
    if ((options.get(SolveOptions.BASIS) & 2) != 0 && answer.conversion().keepsRowBounds()) {
      Basis basis = answer.result().basis();
      suffixes.ofVariables("sstatus", false, numbers(basis.variables()));
      suffixes.ofRows("sstatus", false, numbers(basis.rows()));
    }
    if (options.get(SolveOptions.REDUCED_COSTS)) {
      reducedCosts(answer, suffixes, message);
    }
    if (options.get(SolveOptions.SENSITIVITY)) {
      SensitivityReport.report(answer, suffixes, message);
    }
    return duals.length > model.rows().count() ? Arrays.copyOf(duals, model.rows().count()) : duals;
  }

  public static double[] numbers(BasisStatus[] statuses) {
    double[] numbers = new double[statuses.length];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] =
          switch (statuses[k]) {
            case UNKNOWN -> 0;
            case BASIC -> 1;
            case SUPERBASIC -> 2;
            case AT_LOWER -> 3;
            case AT_UPPER -> 4;
            case FIXED -> 5;
          };
    }
    return numbers;
  }

  /** Nobody expects duals of a model with integer variables, unless they asked for them. */
  private static void explainMissingDuals(Model model, JudgedResult answer, Message message) {
    Task task = answer.task();
    boolean fixed = answer.problem().options().get(SolveOptions.FIXED_MODEL);
    if (task.isDiscrete() && !fixed) {
      if (looksContinuous(model)) {
        message.add("No dual values: the model was solved by branching; see mip:basis.");
      }
      return;
    }
    Optional<String> reason = answer.choice().engine().whyNoDuals(Tasks.relaxed(task));
    if (reason.isPresent()) {
      message.add("No dual values: " + reason.get());
    } else if (!task.isDiscrete()) {
      message.add("No dual values are available for this solution.");
    }
  }

  private static boolean looksContinuous(Model model) {
    for (boolean integer : model.columns().integer()) {
      if (integer) {
        return false;
      }
    }
    return model.logicals().length == 0;
  }

  /** A reduced cost belongs to the bound that the objective presses against. */
  private static void reducedCosts(JudgedResult answer, Suffixes suffixes, Message message) {
    double[] costs = answer.conversion().reducedCosts(answer.result());
    if (costs.length == 0) {
      message.add("No reduced costs: " + whyNone(answer, "this solve gave none."));
      return;
    }
    double[] lower = new double[costs.length];
    double[] upper = new double[costs.length];
    for (int j = 0; j < costs.length; j++) {
      boolean pressesDown = (costs[j] > 0) != answer.problem().maximizes();
      (pressesDown ? lower : upper)[j] = costs[j];
    }
    suffixes.ofVariables("rc", true, costs);
    suffixes.ofVariables("lower_bound_duals", true, lower);
    suffixes.ofVariables("upper_bound_duals", true, upper);
  }

  static String whyNone(JudgedResult answer, String otherwise) {
    boolean needsFixing =
        answer.task().isDiscrete() && !answer.problem().options().get(SolveOptions.FIXED_MODEL);
    return needsFixing ? "a discrete model has them only under mip:basis=1." : otherwise;
  }
}
