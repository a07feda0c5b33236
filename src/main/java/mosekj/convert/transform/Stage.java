package mosekj.convert.transform;

import java.util.Set;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.model.Model;
import mosekj.task.Feature;
import org.jspecify.annotations.Nullable;

/** A problem on its way through the transforms, with its normal form once one is needed. */
public final class Stage {
  private final Problem problem;
  private final Set<Feature> accepted;
  private final boolean substitutesAll;
  private @Nullable NormalizedModel normalForm;

  /** The start of a chain for an engine that accepts these features. */
  public Stage(Problem problem, Set<Feature> accepted) {
    this(problem, accepted, false);
  }

  private Stage(Problem problem, Set<Feature> accepted, boolean substitutesAll) {
    this.problem = problem;
    this.accepted = accepted;
    this.substitutesAll = substitutesAll;
  }

  public Problem problem() {
    return problem;
  }

  public Model model() {
    return problem.model();
  }

  public Set<Feature> accepted() {
    return accepted;
  }

  public boolean hasNormalForm() {
    return normalForm != null;
  }

  public NormalizedModel normalForm() {
    if (normalForm == null) {
      normalForm =
          new NormalizedModel(model(), problem.objective(), problem.options(), substitutesAll);
    }
    return normalForm;
  }

  public Stage withModel(Model other) {
    return new Stage(problem.withModel(other), accepted, substitutesAll);
  }

  /** For a model with other bounds on its nonlinear rows, which can keep the normal form. */
  Stage withRelaxedRows(Model other) {
    Stage next = withModel(other);
    next.normalForm = new NormalizedModel(normalForm(), other);
    return next;
  }

  /** From here on, defined variables are replaced by their bodies and fixed ones by numbers. */
  Stage substitutingAll() {
    return new Stage(problem, accepted, true);
  }
}
