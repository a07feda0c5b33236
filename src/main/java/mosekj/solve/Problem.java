package mosekj.solve;

import mosekj.model.Model;
import mosekj.option.Options;

/**
 * What one pass solves: the user's model, or one derived from it.
 *
 * @param objective an index into the model's objectives, or -1 for none
 */
record Problem(Model model, int objective, Options options) {
  boolean hasObjective() {
    return objective >= 0;
  }

  boolean maximizes() {
    return hasObjective() && model.objectives().get(objective).maximize();
  }

  /** By how much a value of the objective is worse than another; negative if it is better. */
  double loss(double value, double reference) {
    return maximizes() ? reference - value : value - reference;
  }
}
