package mosekj.convert.transform;

import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.model.Columns;
import mosekj.option.Option;
import mosekj.task.Result;

/** alg:relax: every variable becomes continuous. All values come back as they are. */
public final class RelaxIntegrality implements Transform {
  public static final Option<Boolean> OPTION =
      Option.flag("alg:relax", false)
          .alsoNamed("relax")
          .describedAs(
              "Treat the model's integer variables as continuous. Logical constraints and SOS sets"
                  + " still hold.");

  RelaxIntegrality() {}

  @Override
  public Use use() {
    return Use.ON_REQUEST;
  }

  @Override
  public Exactness exactness() {
    return Exactness.RELAXATION;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    if (!stage.problem().options().get(OPTION)) {
      return Optional.empty();
    }
    Columns own = stage.model().columns();
    Columns continuous = new Columns(own.lower(), own.upper(), new boolean[own.count()]);
    return Optional.of(new Relaxed(stage.withModel(stage.model().withColumns(continuous))));
  }

  private record Relaxed(Stage stage) implements Step {
    @Override
    public String name() {
      return "relax integrality";
    }

    @Override
    public Result postsolve(Result result) {
      return result;
    }
  }
}
