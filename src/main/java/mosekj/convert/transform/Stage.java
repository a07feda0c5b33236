package mosekj.convert.transform;

import java.util.Set;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.Curvature;
import mosekj.convert.conic.SetRules;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.Policy;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.model.Model;
import mosekj.task.Feature;
import org.jspecify.annotations.Nullable;

/** A problem on its way through the transforms, with its normal form once one is needed. */
public final class Stage {
  private record ConicRules(Curvature curvature, SetRules sets) {}

  private final Problem problem;
  private final Set<Feature> accepted;
  private final boolean substitutesAll;
  private @Nullable NormalizedModel normalForm;
  private @Nullable ConicRules rules;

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

  public NormalizedModel normalForm() {
    if (normalForm == null) {
      normalForm =
          new NormalizedModel(model(), problem.objective(), problem.options(), substitutesAll);
    }
    return normalForm;
  }

  /** Answers which nodes of the normal form the conic rules accept. */
  public Curvature curvature() {
    return rules().curvature();
  }

  /** Whether a row with this body and one finite bound is convex, or has a convex set. */
  public boolean isConvexRow(int body, Interval bounds) {
    Side side = Emitter.sideOf(bounds);
    double limit = side == Side.ABOVE ? bounds.upper() : bounds.lower();
    Algebra algebra = normalForm().algebra;
    return curvature().isConvex(body, side)
        || rules().sets().rewrite(algebra.scale(side.sign(), algebra.shift(body, -limit))) != null;
  }

  /** The rules ask an emitter what may go out. Nothing is written to its task. */
  private ConicRules rules() {
    if (rules == null) {
      TaskBuilder scratch = new TaskBuilder(model(), model().columns());
      Journal journal = new Journal(new DagPrinter(normalForm().dag, model().names()), scratch);
      Policy policy = new Policy(problem.options(), accepted);
      Emitter emitter = new Emitter(normalForm().algebra, policy, scratch, journal);
      Curvature curvature = new Curvature(emitter);
      rules = new ConicRules(curvature, new SetRules(emitter, curvature));
    }
    return rules;
  }

  public Stage withModel(Model other) {
    return new Stage(problem.withModel(other), accepted, substitutesAll);
  }

  /** For a model with other bounds on its nonlinear rows, which can keep the normal form. */
  public Stage withRelaxedRows(Model other) {
    Stage next = withModel(other);
    next.normalForm = new NormalizedModel(normalForm(), other);
    return next;
  }

  /** From here on, defined variables are replaced by their bodies and fixed ones by numbers. */
  public Stage substitutingAll() {
    Stage next = new Stage(problem, accepted, true);
    if (normalForm != null && !normalForm.keptDefinedVariable && !hasFixedVariable(normalForm)) {
      // There is nothing to substitute, so the normal form would come out the same.
      next.normalForm = normalForm;
      next.rules = rules;
    }
    return next;
  }

  private static boolean hasFixedVariable(NormalizedModel normal) {
    for (int j = 0; j < normal.dag.variables(); j++) {
      if (normal.dag.lower(j) == normal.dag.upper(j)) {
        return true;
      }
    }
    return false;
  }
}
