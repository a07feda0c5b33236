package mosekj.convert.direct;

import java.util.Arrays;
import java.util.Set;
import mosekj.convert.Conversion;
import mosekj.convert.ConvertOptions;
import mosekj.convert.logic.OrderedSets;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Feature;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Task;
import mosekj.task.Variables;
import org.jspecify.annotations.Nullable;

/**
 * Converts in one pass, with no normal form, a model whose every nonlinear part is written just as
 * an engine takes it: 2-norms, indicators, or a convex quadratic objective.
 */
public final class DirectConverter {
  /** Below this many nodes the general rules take no time worth saving, and they simplify more. */
  private static final int LARGE = 20_000;

  private DirectConverter() {}

  /** Whether the model is large, and no option or SOS set asks for the general rules. */
  public static boolean isWorthTrying(Model model, Options options) {
    if (model.graph().size() < LARGE) {
      return false;
    }
    for (Option<?> option : ConvertOptions.ALL) {
      if (options.isSet(option)) {
        return false;
      }
    }
    return OrderedSets.of(model, options).isEmpty();
  }

  /** Null if some part has another shape, or the engine does not take the result. */
  public static @Nullable Conversion convert(Model model, int objective, Set<Feature> accepted) {
    int variables = model.columns().count();

    var norms = new Norms(model.graph(), variables);
    var aim = new PlainObjective(model.graph(), model.objective(objective), variables);
    var rows = new PlainRows(model, norms);
    Disjunctions disjunctions = Indicators.of(model);
    Constraints constraints = disjunctions != null && aim.read(norms) ? rows.read() : null;
    if (disjunctions == null || constraints == null) {
      return null;
    }
    Cones cones = norms.cones();
    Goal goal = aim.goal(norms.count());
    if (cones == null || goal == null) {
      return null;
    }
    Variables columns = withFreeColumns(model.columns(), cones.count());
    var task = new Task(columns, constraints, goal, cones, disjunctions, Labels.NONE);
    return accepted.containsAll(task.features())
        ? new DirectConversion(task, model.names(), objective, rows.coneRows())
        : null;
  }

  private static Variables withFreeColumns(Columns columns, int count) {
    if (count == 0) {
      return new Variables(columns.lower(), columns.upper(), columns.integer());
    }
    int total = columns.count() + count;
    double[] lower = Arrays.copyOf(columns.lower(), total);
    double[] upper = Arrays.copyOf(columns.upper(), total);
    Arrays.fill(lower, columns.count(), total, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, columns.count(), total, Double.POSITIVE_INFINITY);
    return new Variables(lower, upper, Arrays.copyOf(columns.integer(), total));
  }
}
