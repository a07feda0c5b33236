package mosekj.convert.relax;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import mosekj.convert.TextModel;
import mosekj.convert.chain.Chain;
import mosekj.convert.chain.ChainSearch;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.transform.Problem;
import mosekj.engine.Engines;
import mosekj.engine.Rig;
import mosekj.engine.Watcher;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.option.Options;
import mosekj.task.Feature;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.Variables;

/** A model as the lowering leaves it, with no transform, and a partition of its terms. */
record Factored(Model model, Chain chain, Partition partition) {
  static final Set<Feature> LINEAR = EnumSet.noneOf(Feature.class);
  static final Set<Feature> EVERYTHING = EnumSet.allOf(Feature.class);

  static Factored of(String text, Set<Feature> accepted) {
    Model model = TextModel.parse(text);
    Problem problem = new Problem(model, 0, Options.DEFAULTS);
    Chain chain = new ChainSearch(List.of(), accepted).best(problem).orElseThrow();
    FactorableTask none =
        new FactorableTask(chain.task(), List.of(), chain.task().variables(), false);
    return new Factored(
        model, chain, new Partition(Objects.requireNonNullElse(chain.factorable(), none)));
  }

  FactorableTask factorable() {
    return Objects.requireNonNull(chain.factorable());
  }

  Variables bounds() {
    return factorable().bounds();
  }

  Relaxation relaxation() {
    return Relaxation.of(factorable(), bounds(), partition);
  }

  /** Every column of the factorable task at its true value. */
  double[] complete(double... point) {
    return chain.lowering().completeStart(point);
  }

  double objectiveAt(double[] point) {
    return new Evaluator(model, Arrays.copyOf(point, model.columns().count()), 1e-6).objective(0);
  }

  static Result solve(Task task) {
    Options options = Options.DEFAULTS.with(AccuracyOptions.RELATIVE_GAP, 1e-9);
    return new Engines(options, Map.of())
        .choose(task, false)
        .solve(task, Rig.request(options, Watcher.quiet()));
  }
}
