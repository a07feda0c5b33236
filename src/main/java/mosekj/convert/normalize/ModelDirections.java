package mosekj.convert.normalize;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.analysis.Directions;
import mosekj.convert.analysis.Side;
import mosekj.convert.emit.Emitter;
import mosekj.convert.logic.OrderedSets;
import mosekj.convert.scalar.Interval;
import mosekj.model.Rows;

/** The directions in which the parts of a model push its nodes. */
public final class ModelDirections {
  private ModelDirections() {}

  /** Those of the whole model. An equality pushes both ways. */
  public static Directions of(NormalizedModel model) {
    Directions directions = withoutRows(model);
    for (int row = 0; row < model.body.length; row++) {
      pushRow(model, row, model.bounds(row), directions);
    }
    return directions;
  }

  /** Those of the objective, the logical and complementarity conditions, and the SOS sets. */
  public static Directions withoutRows(NormalizedModel model) {
    IntArrayList conditions = new IntArrayList(model.logicals);
    for (int row = 0; row < model.body.length; row++) {
      if (model.model.rows().complement()[row] >= 0) {
        conditions.add(model.complementarity(row));
      }
    }
    Directions directions = new Directions(model.dag);
    directions.push(model.objective, model.maximize ? Side.BELOW : Side.ABOVE);
    for (int condition : conditions.toIntArray()) {
      directions.push(condition, Side.BELOW);
    }
    for (OrderedSets.OrderedSet set : model.sets) {
      for (int member : set.members()) {
        directions.push(member, Side.BOTH);
      }
    }
    return directions;
  }

  /** Adds what a row asks when it has these bounds. */
  public static void pushRow(
      NormalizedModel model, int row, Interval bounds, Directions directions) {
    if (Double.isInfinite(bounds.lower()) && Double.isInfinite(bounds.upper())) {
      return;
    }
    Side side = Emitter.sideOf(bounds);
    if (model.body[row] != NormalizedModel.LINEAR) {
      directions.push(model.body[row], side);
      return;
    }
    Rows rows = model.model.rows();
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      if (rows.value()[k] != 0) {
        directions.push(rows.column()[k], side.through(rows.value()[k]));
      }
    }
  }
}
