package mosekj.solve.export;

import java.io.IOException;
import java.nio.file.Path;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.solve.SolveException;
import mosekj.text.FileFaults;

/** Writes the file of tech:writegraph: first the items of the model, then those of the task. */
public final class GraphExport {
  private final JsonLines out;
  private final Model model;
  private final Names names;
  private final GraphPrinter text;

  private GraphExport(JsonLines out, Model model) {
    this.out = out;
    this.model = model;
    names = model.names();
    text = new GraphPrinter(model);
  }

  public static void write(Path file, Problem problem, Chain chain) {
    try (JsonLines out = new JsonLines(file)) {
      TaskExport task = new TaskExport(out, problem, chain);
      task.variables();
      GraphExport input = new GraphExport(out, problem.model());
      input.definedVariables();
      input.objectives();
      input.constraints();
      task.objective();
      task.constraints();
    } catch (IOException e) {
      throw new SolveException(
          "Cannot write tech:writegraph file " + file + ": " + FileFaults.reason(e), e);
    }
  }

  private void definedVariables() throws IOException {
    for (int k = 0; k < text.definedCount(); k++) {
      String name = GraphPrinter.definedName(k);
      String printed = "var " + name + " = " + text.definition(k) + ";";
      out.line("NL_COMMON_EXPR_index", k, "name", name, "printed", printed);
    }
  }

  private void objectives() throws IOException {
    for (int k = 0; k < model.objectives().size(); k++) {
      Objective objective = model.objectives().get(k);
      int[] column = objective.column();
      String body = text.sum(column, objective.value(), 0, column.length, objective.expression());
      String name = names.objective(k);
      String printed =
          (objective.maximize() ? "maximize " : "minimize ") + name + ": " + body + ";";
      int sense = objective.maximize() ? 1 : 0;
      out.line("NL_OBJECTIVE_index", k, "name", name, "sense", sense, "printed", printed);
    }
  }

  private void constraints() throws IOException {
    Rows rows = model.rows();
    for (int i = 0; i < rows.count(); i++) {
      int node = rows.expression()[i];
      boolean linear = node == Graph.NONE || model.graph().op(node) == Op.CONSTANT;
      constraint(linear ? "lin" : "nonlin", i, names.row(i), row(i));
    }
    for (int i = 0; i < model.logicals().length; i++) {
      constraint("logical", rows.count() + i, names.logical(i), text.of(model.logicals()[i]));
    }
  }

  private void constraint(String type, int index, String name, String body) throws IOException {
    out.line(
        "NL_CON_TYPE", type, "index", index, "name", name, "printed", name + ": " + body + ";");
  }

  private String row(int i) {
    Rows rows = model.rows();
    String body =
        text.sum(
            rows.column(),
            rows.value(),
            rows.start()[i],
            rows.start()[i + 1],
            rows.expression()[i]);
    if (rows.complement()[i] >= 0) {
      return body + " complements " + names.variable(rows.complement()[i]);
    }
    double lower = rows.lower()[i];
    double upper = rows.upper()[i];
    if (lower == upper) {
      return body + " == " + GraphPrinter.number(upper);
    }
    if (upper == Double.POSITIVE_INFINITY) {
      return body + " >= " + GraphPrinter.number(lower);
    }
    String left = Double.isFinite(lower) ? GraphPrinter.number(lower) + " <= " : "";
    return left + body + " <= " + GraphPrinter.number(upper);
  }
}
