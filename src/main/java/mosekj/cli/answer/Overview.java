package mosekj.cli.answer;

import java.util.List;
import mosekj.ampl.ResultCode;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.model.Solution;
import mosekj.solve.report.Findings;
import mosekj.text.Words;

/** What a person at a terminal is shown unasked: a small model's values and binding rows. */
public final class Overview {
  private static final int MOST_VARIABLES = 50;
  private static final int MOST_ROWS = 100;

  /** Longer lists leave out the zeros, or the rest, so that the message stays in sight. */
  private static final int SHORT_LIST = 20;

  private static final int DIGITS = 6;
  private static final int MOST_DIGITS = 15;

  private final Model model;
  private final Solution solution;
  private final Nearness nearness;

  private Overview(Model model, Answer answer) {
    this.model = model;
    solution = answer.solution();
    nearness = new Nearness(model, answer.options(), solution.primal(), solution.objective());
  }

  public static boolean suits(Model model) {
    return model.columns().count() <= MOST_VARIABLES && model.rows().count() <= MOST_ROWS;
  }

  /** None unless the model is small and the point is a solution of it. */
  public static List<String> lines(Answer answer) {
    Model model = answer.model();
    Findings findings = answer.findings();
    if (model == null
        || !suits(model)
        || findings == null
        || !findings.feasible()
        || answer.solution().primal().length != model.columns().count()) {
      return List.of();
    }
    Overview overview = new Overview(model, answer);
    List<String> lines = overview.variables();
    lines.addAll(overview.bindingRows());
    return lines;
  }

  private List<String> variables() {
    int count = model.columns().count();
    TextTable table = new TextTable("variable", "value");
    for (int j = 0; j < count; j++) {
      boolean zero = nearness.isZero(j);
      if (!zero || count <= SHORT_LIST) {
        table.add(model.names().variable(j), zero ? "0" : number(solution.primal()[j]));
      }
    }
    List<String> lines = table.lines();
    if (table.size() < count) {
      lines.add(
          table.size() == 0
              ? "All " + count + " variables are 0."
              : "and " + Words.count(count - table.size(), "variable") + " at 0");
    }
    return lines;
  }

  /**
   * Duals are prices only at a confirmed optimum of the model as it was written. Without them, an
   * equation tells nothing.
   */
  private List<String> bindingRows() {
    Rows rows = model.rows();
    boolean priced = solution.code() == ResultCode.SOLVED && solution.dual().length > 0;
    TextTable table =
        priced
            ? new TextTable("binding constraint", "bound", "dual")
            : new TextTable("binding inequality", "bound");
    int binding = 0;
    for (int i = 0; i < rows.count(); i++) {
      double dual = priced ? solution.dual()[i] : 0;
      double lower = rows.lower()[i];
      double upper = rows.upper()[i];
      double bound = nearness.boundMet(i, dual);
      if (Double.isNaN(bound) || (lower == upper && !priced)) {
        continue;
      }
      if (++binding <= SHORT_LIST) {
        String side = (lower == upper ? "= " : bound == lower ? ">= " : "<= ") + number(bound);
        table.add(model.names().row(i), side, number(dual));
      }
    }
    List<String> lines = table.lines();
    if (binding > table.size()) {
      String more = "and " + (binding - table.size()) + " more; ";
      lines.add(more + "tech:writesolution saves them all");
    }
    return lines;
  }

  /** The digits before the point are never rounded away. */
  private static String number(double value) {
    int whole = Math.abs(value) < 1 ? 0 : (int) Math.log10(Math.abs(value)) + 1;
    return Words.number(value, whole > DIGITS && whole <= MOST_DIGITS ? whole : DIGITS);
  }
}
