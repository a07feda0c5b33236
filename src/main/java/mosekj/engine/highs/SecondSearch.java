package mosekj.engine.highs;

import mosekj.engine.EngineOptions;
import mosekj.engine.Request;
import mosekj.engine.Setting;
import mosekj.option.Options;
import mosekj.task.Basis;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.check.Residuals;
import org.jspecify.annotations.Nullable;

/**
 * A short search without presolve for a point that refutes HiGHS's answer to a mixed-integer task.
 *
 * <p>When HiGHS 1.12 finds that a continuous variable takes whole values only, it rounds the
 * variable's own bounds, but not those that rows imply. Its tightening of coefficients then takes a
 * fractional bound for a whole one, and cuts off feasible points. No option turns either step off,
 * and other reductions can bring about cases that {@link ImpliedIntegers} does not see.
 */
final class SecondSearch {
  private static final int MOST_NONZEROS = 2_000;
  private static final int MOST_NODES = 20;
  private static final double MOST_SECONDS = 0.25;

  /** Far below HiGHS's own tolerance, so that a point cannot win by using that up. */
  private static final double ROUNDING = 1e-9;

  private static final double LEAST_GAIN = 1e-5;

  private SecondSearch() {}

  /** A feasible point that the result says there cannot be, or null if none was found. */
  static double @Nullable [] refutation(Result result, Task task, Request request) {
    boolean optimal = result.status() == Status.OPTIMAL;
    if (!(optimal || result.status() == Status.INFEASIBLE) || !applies(task, request)) {
      return null;
    }
    double[] point = search(task, result.primal(), request);
    if (point.length == 0) {
      return null;
    }
    for (int j = 0; j < point.length; j++) {
      if (task.variables().integer()[j]) {
        point[j] = Math.rint(point[j]);
      }
    }
    return holds(task, point) && (!optimal || beats(result, task, point)) ? point : null;
  }

  private static boolean applies(Task task, Request request) {
    boolean presolved = true;
    for (Setting setting : EngineOptions.settings(request.options(), EngineOptions.HIGHS)) {
      if (setting.name().equals("presolve")) {
        presolved = !setting.value().equals("off");
      }
    }
    return presolved
        && task.isDiscrete()
        && task.constraints().linear().nonzeros() <= MOST_NONZEROS
        && !request.monitor().interrupted();
  }

  /** The user's options and log are meant for the first search, and stay out of this one. */
  private static double[] search(Task task, double[] incumbent, Request request) {
    try (HighsModel model = new HighsModel(task, request.monitor())) {
      model.set("presolve", "off");
      // These three presolve problems of their own.
      model.set("mip_heuristic_run_rins", "false");
      model.set("mip_heuristic_run_rens", "false");
      model.set("mip_heuristic_run_root_reduced_cost", "false");
      // Its points use up the tolerance.
      model.set("mip_heuristic_run_feasibility_jump", "false");
      model.set("mip_rel_gap", "0");
      // Strong branching would cost more than all the nodes.
      model.set("mip_pscost_minreliable", "0");
      model.set("mip_max_nodes", Integer.toString(MOST_NODES));
      model.set("time_limit", Double.toString(Math.min(MOST_SECONDS, request.seconds())));
      model.load();
      model.padIfEmpty();
      model.start(new WarmStart(incumbent, new double[0], Basis.NONE));
      HighsApi.Highs_run(model.handle());
      return new HighsResults(model).read(Options.DEFAULTS).primal();
    }
  }

  private static boolean holds(Task task, double[] point) {
    Residuals residuals = new Residuals(task, point);
    for (int j = 0; j < point.length; j++) {
      if (residuals.variable(j, 0).amount() > ROUNDING) {
        return false;
      }
    }
    for (int i = 0; i < task.constraints().count(); i++) {
      if (residuals.row(i).amount() > ROUNDING) {
        return false;
      }
    }
    return true;
  }

  /** A better point within the gap that HiGHS left open refutes nothing. */
  private static boolean beats(Result result, Task task, double[] point) {
    double bound = result.gap().bound();
    double claimed = Double.isNaN(bound) ? task.goal().value(result.primal()) : bound;
    double gain = task.goal().sign() * (claimed - task.goal().value(point));
    return gain > LEAST_GAIN * Math.max(1, Math.abs(claimed));
  }
}
