package mosekj.ampl;

import mosekj.model.Evaluator;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.text.PlainText;

/** A Jazzer target: any bytes give either a one-line refusal or a model that keeps its promises. */
public final class NlFuzzer {
  private NlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Model model;
    try {
      model = NlSamples.read(data);
    } catch (NlException refusal) {
      String message = String.valueOf(refusal.getMessage());
      require(message.startsWith("m.nl") && message.equals(PlainText.line(message)), message);
      return;
    }
    checkGraph(model.graph(), model.columns().count());
    checkRows(model.rows());
    evaluate(model);
  }

  private static void checkGraph(Graph graph, int variables) {
    for (int node = 0; node < graph.size(); node++) {
      Op op = graph.op(node);
      require(op != Op.CONSTANT || !Double.isNaN(graph.constant(node)), "a constant is NaN");
      require(op != Op.VARIABLE || graph.variable(node) < variables, "a variable does not exist");
      require(op.arity() == Op.ANY || op.arity() == graph.argumentCount(node), "wrong arity");
      for (int k = 0; k < graph.argumentCount(node); k++) {
        require(graph.argument(node, k) < node, "an argument follows its user");
      }
    }
  }

  private static void checkRows(Rows rows) {
    for (int i = 0; i < rows.count(); i++) {
      require(!Double.isNaN(rows.lower()[i]) && !Double.isNaN(rows.upper()[i]), "a bound is NaN");
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        require(Double.isFinite(rows.value()[k]), "a coefficient is not finite");
        for (int other = rows.start()[i]; other < k; other++) {
          require(rows.column()[other] != rows.column()[k], "a column repeats in a row");
        }
      }
    }
  }

  /** Touches every index of the model. */
  private static void evaluate(Model model) {
    var evaluator = new Evaluator(model, new double[model.columns().count()], 1e-6);
    for (int i = 0; i < model.rows().count(); i++) {
      evaluator.row(i);
    }
    for (int i = 0; i < model.logicals().length; i++) {
      evaluator.logical(i);
    }
    for (int i = 0; i < model.objectives().size(); i++) {
      evaluator.objective(i);
    }
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new AssertionError(otherwise);
    }
  }
}
