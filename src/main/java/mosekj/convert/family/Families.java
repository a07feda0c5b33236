package mosekj.convert.family;

import java.util.Optional;
import mosekj.convert.Conversion;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.QuadraticSum;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.lower.Lowering;
import mosekj.convert.lower.Supplement;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.task.Task;
import mosekj.thread.SecondThread;
import org.jspecify.annotations.Nullable;

/** Lowers a model's families from their templates, and the rest of it term by term. */
public final class Families implements Supplement {
  private final FamilyWriter members;
  private final SquareWriter squares;

  private Families(Census census, Rows rows, TaskBuilder task) {
    members = new FamilyWriter(census, rows, task);
    squares = new SquareWriter(census.reading, rows);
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
    Model model = problem.model();
    TaskBuilder task = new TaskBuilder(model, model.columns());
    Families families = new Families(census, model.rows(), task);
    try {
      NormalizedModel rest;
      SecondThread writing = SecondThread.start(families.members, model.graph().size());
      try {
        rest = stage.withModel(Remainder.of(model, problem.objective(), census)).normalForm();
      } finally {
        writing.finish();
      }
      Conversion conversion =
          Lowering.complete(task, rest, problem.options(), stage.accepted(), families);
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
  public @Nullable QuadraticSum objectiveSquares() {
    return squares.objective();
  }

  @Override
  public void writeTo(Emitter emitter) {
    members.report(emitter.journal());
    squares.writeRows(emitter);
  }
}
