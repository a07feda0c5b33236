package mosekj.convert.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mosekj.convert.Converted;
import mosekj.convert.TextModel;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Start;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No walk may recurse on the depth of an expression, or copy a chain at each link. */
class DepthTest {
  private static final int DEPTH = 100_000;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PLUS", "MINUS", "MAX", "LESS", "TIMES", "NEGATE", "ABS", "SQRT", "DEFINED", "OR", "IFF",
        "IF"
      })
  void aDeepChainConverts(Op op) {
    Model base = TextModel.parse("var x in 0.5 1; var y in -1 1");
    GraphBuilder graph = new GraphBuilder();
    int x = graph.variable(0);
    int y = graph.variable(1);
    int node = op == Op.OR || op == Op.IFF ? graph.node(Op.LE, y, x) : x;
    for (int level = 1; level <= DEPTH; level++) {
      int test = graph.node(Op.GE, y, graph.constant(1.0 / level));
      node =
          switch (op) {
            case SQRT -> graph.node(op, graph.node(Op.PLUS, node, x));
            case ABS, DEFINED -> graph.node(op, graph.node(Op.PLUS, node, y));
            case NEGATE -> graph.node(op, node);
            case TIMES -> graph.node(op, node, x);
            case OR, IFF -> graph.node(op, node, test);
            case IF -> graph.node(op, test, y, node);
            default -> graph.node(op, node, y);
          };
    }
    Objective goal = new Objective(op == Op.SQRT, new int[0], new double[0], node);
    Model model =
        new Model(
            base.columns(),
            base.rows(),
            new int[0],
            List.of(goal),
            graph.build(),
            List.of(),
            Start.NONE,
            Names.NONE);
    Converted converted = Converted.of(model, "");
    assertThat(converted.isExact()).isTrue();
    converted.assertStartIsComplete(new double[] {1, -0.25});
  }
}
