package mosekj.convert.family;

import java.util.Optional;
import mosekj.convert.Conversion;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.lower.Lowering;
import mosekj.convert.lower.Supplement;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.task.Task;

/** Lowers a model's families from their templates, and the rest of it term by term. */
public final class Families implements Supplement {
  private final Census census;
  private final Rows rows;

  private Families(Census census, Rows rows) {
    this.census = census;
    this.rows = rows;
  }

  /**
   * Empty if the model has no family, or if the rest is not exact by itself. The rules must then
   * see all of it, since x·log(x) can make -x·log(y) convex, and any row can bound a variable.
   */
  public static Optional<Conversion> lower(Stage stage) {
    Census census = new Census(stage);
    if (!census.isWorthWriting()) {
      return Optional.empty();
    }
    Problem problem = stage.problem();
    Model rest = Remainder.of(problem.model(), problem.objective(), census);
    try {
      Conversion conversion =
          Lowering.lower(
              stage.withModel(rest).normalForm(),
              problem.options(),
              stage.accepted(),
              new Families(census, problem.model().rows()));
      boolean stands = conversion.exactness() == Exactness.EXACT && !mixes(conversion.task());
      return stands ? Optional.of(conversion) : Optional.empty();
    } catch (ConversionException refusal) {
      return Optional.empty();
    }
  }

  /** A quadratic that the user insists on may need every cone written as a quadratic too. */
  private static boolean mixes(Task task) {
    int quadratics = task.goal().quadratic().size() + task.constraints().quadratic().size();
    return quadratics > 0 && task.cones().count() > 0;
  }

  @Override
  public void writeTo(TaskBuilder task, Journal journal) {
    new FamilyWriter(census, rows, task).write(journal);
  }
}
