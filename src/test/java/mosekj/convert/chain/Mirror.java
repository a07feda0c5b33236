package mosekj.convert.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.Transform;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.model.Start;
import mosekj.task.Basis;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/**
 * A change of variables for tests: u = -x, with variables in reverse order and the objective
 * negated.
 */
final class Mirror implements Transform {
  @Override
  public Use use() {
    return Use.ALWAYS;
  }

  @Override
  public Exactness exactness() {
    return Exactness.EXACT;
  }

  @Override
  public boolean keepsVariables() {
    return false;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    Model model = stage.model();
    int last = model.columns().count() - 1;
    Graph old = model.graph();
    GraphBuilder graph = new GraphBuilder();
    int[] node = new int[old.size()];
    for (int k = 0; k < node.length; k++) {
      int at = k;
      node[k] =
          switch (old.op(k)) {
            case CONSTANT -> graph.constant(old.constant(k));
            case VARIABLE -> graph.node(Op.NEGATE, graph.variable(last - old.variable(k)));
            default ->
                graph.node(
                    old.op(k),
                    IntStream.range(0, old.argumentCount(k))
                        .map(a -> node[old.argument(at, a)])
                        .toArray());
          };
    }
    List<Objective> objectives = new ArrayList<>();
    for (Objective own : model.objectives()) {
      int body =
          own.expression() == Graph.NONE
              ? Graph.NONE
              : graph.node(Op.NEGATE, node[own.expression()]);
      objectives.add(
          new Objective(
              !own.maximize(),
              IntStream.of(own.column()).map(j -> last - j).toArray(),
              own.value(),
              body));
    }
    Rows rows = model.rows();
    boolean[] integer = new boolean[last + 1];
    IntStream.rangeClosed(0, last).forEach(j -> integer[j] = model.columns().integer()[last - j]);
    Model mirrored =
        new Model(
            new Columns(
                mirrored(model.columns().upper()), mirrored(model.columns().lower()), integer),
            new Rows(
                rows.lower(),
                rows.upper(),
                rows.start(),
                IntStream.of(rows.column()).map(j -> last - j).toArray(),
                negated(rows.value()),
                IntStream.of(rows.expression()).map(k -> k == Graph.NONE ? k : node[k]).toArray(),
                rows.complement()),
            IntStream.of(model.logicals()).map(k -> node[k]).toArray(),
            objectives,
            graph.build(),
            List.of(),
            new Start(mirrored(model.start().primal()), new double[0]),
            Names.NONE);
    return Optional.of(new Mirrored(stage.withModel(mirrored)));
  }

  private static double[] negated(double[] values) {
    return DoubleStream.of(values).map(value -> 0 - value).toArray();
  }

  private static double[] mirrored(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(j -> 0 - values[values.length - 1 - j])
        .toArray();
  }

  private record Mirrored(Stage stage) implements Step {
    @Override
    public String name() {
      return "mirror";
    }

    @Override
    public Result postsolve(Result result) {
      Gap gap = result.gap();
      return new ResultBuilder(result)
          .primal(mirrored(result.primal()))
          .duals(negated(result.dual()), negated(mirrored(result.reducedCost())))
          .primalRay(mirrored(result.primalRay()))
          .gap(new Gap(-gap.bound(), gap.absolute(), gap.relative()))
          .basis(Basis.NONE)
          .ranges(null)
          .build();
    }

    @Override
    public double objectiveBefore(double value) {
      return -value;
    }

    @Override
    public double[] pointAfter(double[] point) {
      return mirrored(point);
    }

    @Override
    public Origin originBefore(Origin origin) {
      int last = stage.model().columns().count() - 1;
      return origin.kind() == Origin.Kind.VARIABLE
          ? new Origin(origin.kind(), last - origin.index())
          : origin;
    }
  }
}
