package mosekj.convert.transform;

import mosekj.model.Model;
import mosekj.option.Options;

/**
 * What one pass solves: the user's model, or one derived from it.
 *
 * @param objective an index into the model's objectives, or -1 for none
 */
public record Problem(Model model, int objective, Options options) {
  public boolean hasObjective() {
    return objective >= 0;
  }

  public boolean maximizes() {
    return hasObjective() && model.objectives().get(objective).maximize();
  }

  public Problem withModel(Model other) {
    return new Problem(other, objective, options);
  }

  public Problem withOptions(Options other) {
    return new Problem(model, objective, other);
  }

  /** By how much a value of the objective is worse than another; negative if it is better. */
  public double loss(double value, double reference) {
    return maximizes() ? reference - value : value - reference;
  }
}
