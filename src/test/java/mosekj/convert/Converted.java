package mosekj.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mosekj.engine.Engine;
import mosekj.engine.EngineOptions;
import mosekj.engine.Engines;
import mosekj.engine.Rig;
import mosekj.engine.Watcher;
import mosekj.model.Columns;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import mosekj.task.ConeKind;
import mosekj.task.Constraints;
import mosekj.task.Feature;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.Variables;

/** A model with its conversion, and ways to judge that by solving. */
public record Converted(Model model, Options options, Conversion conversion) {
  private static final OptionRegistry REGISTRY =
      new OptionRegistry(
          Stream.concat(ConvertOptions.ALL.stream(), EngineOptions.ALL.stream()).toList());

  public static Converted of(String text) {
    return of(text, "");
  }

  public static Converted of(String text, String settings) {
    return of(TextModel.parse(text), settings);
  }

  public static Converted of(Model model, String settings) {
    Options options = Options.DEFAULTS;
    for (String setting : ("mip:gap=1e-9 " + settings).trim().split(" +", -1)) {
      int at = setting.indexOf('=');
      options = REGISTRY.assign(options, setting.substring(0, at), setting.substring(at + 1));
    }
    Set<Feature> features = new Engines(options, Map.of()).features();
    return new Converted(
        model, options, Converter.convert(model, model.objectives().size() - 1, options, features));
  }

  public Task task() {
    return conversion.task();
  }

  public boolean isExact() {
    return conversion.approximations().isEmpty();
  }

  /** Exact, with no integer variable or disjunction that the model did not have. */
  public boolean isConvex() {
    boolean[] integer = task().variables().integer();
    return isExact()
        && task().disjunctions().count() == 0
        && IntStream.range(model.columns().count(), integer.length).noneMatch(j -> integer[j]);
  }

  public List<ConeKind> cones() {
    return Arrays.stream(task().cones().kind()).sorted().toList();
  }

  /** The sizes of the task, which differ if an option had an effect. */
  public String shape() {
    Task task = task();
    Constraints rows = task.constraints();
    return String.format(
        "%d columns, %d integer, %d rows (%d <=, %d >=), %d nonzeros, %d + %d quadratic, %s, %d disjunctions of %d conditions, offset %.6f",
        task.variables().count(),
        IntStream.range(0, task.variables().count())
            .filter(j -> task.variables().integer()[j])
            .count(),
        rows.count(),
        Arrays.stream(rows.lower()).filter(Double::isInfinite).count(),
        Arrays.stream(rows.upper()).filter(Double::isInfinite).count(),
        rows.linear().nonzeros(),
        task.goal().quadratic().size(),
        rows.quadratic().size(),
        cones(),
        task.disjunctions().count(),
        task.disjunctions().offset().length,
        Arrays.stream(task.disjunctions().offset()).sum());
  }

  public Result solve() {
    return solve(task());
  }

  private Result solve(Task task) {
    Engine engine = new Engines(options, Map.of()).choose(task, false);
    return engine.solve(task, Rig.request(options, Watcher.quiet()));
  }

  /** Solves with the user's variables fixed in the task, where the converter cannot see it. */
  public Result solvePinned(double[] point) {
    Task task = task();
    double[] lower = task.variables().lower().clone();
    double[] upper = task.variables().upper().clone();
    for (int j = 0; j < point.length; j++) {
      lower[j] = Math.max(lower[j], point[j]);
      upper[j] = Math.min(upper[j], point[j]);
    }
    Variables pinned = new Variables(lower, upper, task.variables().integer());
    return solve(
        new Task(
            pinned,
            task.constraints(),
            task.goal(),
            task.cones(),
            task.disjunctions(),
            task.labels()));
  }

  public double objectiveAt(double[] point) {
    return model.objectives().isEmpty() ? 0 : new Evaluator(model, point, 1e-6).objective(0);
  }

  /** The optimum on the original model; the task must agree with it at a feasible point. */
  public double optimum() {
    Result result = solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    double[] point = conversion.primal(result);
    double value = objectiveAt(point);
    assertThat(Infeasibility.ofModel(model, point))
        .as("violation at %s", Arrays.toString(point))
        .isLessThan(2e-5);
    assertThat(Infeasibility.objective(task(), result.primal()))
        .isCloseTo(value, within(1e-4 * Math.max(1, Math.abs(value))));
    return value;
  }

  /**
   * A feasible point, with the helpers' start values, is a point of the task with the same value.
   */
  public void assertStartIsComplete(double[] point) {
    double[] full = conversion.completeStart(point);
    double value = objectiveAt(point);
    assertThat(Infeasibility.ofTask(task(), full))
        .as("task at start %s", Arrays.toString(full))
        .isLessThan(1e-6);
    assertThat(Infeasibility.objective(task(), full))
        .isCloseTo(value, within(1e-8 * Math.max(1, Math.abs(value))));
  }

  public double[] randomPoint(Random random) {
    Columns columns = model.columns();
    double[] point = new double[columns.count()];
    for (int j = 0; j < point.length; j++) {
      double lower = Math.max(columns.lower()[j], -4);
      point[j] = lower + random.nextDouble() * (Math.min(columns.upper()[j], 6) - lower);
      point[j] = columns.integer()[j] ? Math.rint(point[j]) : point[j];
    }
    return point;
  }

  /** Every point of a model of bounded integers at which it holds and its objective is defined. */
  List<double[]> feasiblePoints() {
    Columns columns = model.columns();
    List<double[]> points = new ArrayList<>();
    double[] point = columns.lower().clone();
    int carry = 0;
    while (carry < point.length) {
      if (Infeasibility.ofModel(model, point) < 1e-9 && Double.isFinite(objectiveAt(point))) {
        points.add(point.clone());
      }
      for (carry = 0; carry < point.length && ++point[carry] > columns.upper()[carry]; carry++) {
        point[carry] = columns.lower()[carry];
      }
    }
    return points;
  }

  /** No feasible point is lost, and the engine finds the best of them. */
  public void assertMatchesEnumeration() {
    assertThat(conversion.approximations()).isEmpty();
    List<double[]> points = feasiblePoints();
    if (points.isEmpty()) {
      assertThat(solve().status()).isIn(Status.INFEASIBLE, Status.INFEASIBLE_OR_UNBOUNDED);
      return;
    }
    points.forEach(this::assertStartIsComplete);
    var values = points.stream().mapToDouble(this::objectiveAt).summaryStatistics();
    double best = task().goal().maximize() ? values.getMax() : values.getMin();
    assertThat(optimum()).isCloseTo(best, within(1e-4 * Math.max(1, Math.abs(best))));
  }
}
