package mosekj.solve.report;

import mosekj.convert.Origin;
import mosekj.convert.chain.Chain;
import mosekj.model.Model;
import mosekj.model.Suffix;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Task;

/** The suffixes of tech:debug, which let a test see what became of the model. */
final class DebugReport {
  private DebugReport() {}

  static void report(Model model, JudgedResult judged, int solves, Suffixes suffixes) {
    Task task = judged.task();
    int integers = 0;
    for (boolean integer : task.variables().integer()) {
      integers += integer ? 1 : 0;
    }
    suffixes.ofProblem("debug_variables", false, task.variables().count());
    suffixes.ofProblem("debug_integers", false, integers);
    suffixes.ofProblem("debug_rows", false, task.constraints().count());
    suffixes.ofProblem("debug_cones", false, task.cones().count());
    suffixes.ofProblem("debug_disjunctions", false, task.disjunctions().count());
    suffixes.ofProblem("debug_solves", false, solves);
    double[] helpers = helpers(model, judged.chain());
    if (helpers.length > 0) {
      suffixes.add(new Suffix("debug_helpers", Suffix.Kind.CONSTRAINT, false, helpers, ""));
    }
  }

  private static double[] helpers(Model model, Chain chain) {
    Task task = chain.task();
    Model lowered = chain.lowered().model();
    int rows = model.rows().count();
    double[] counts = new double[rows + model.logicals().length];
    for (int j = lowered.columns().count(); j < task.variables().count(); j++) {
      tally(counts, rows, chain.originOfVariable(j));
    }
    for (int i = lowered.rows().count(); i < task.constraints().count(); i++) {
      tally(counts, rows, chain.originOfRow(i));
    }
    for (int k = 0; k < task.cones().count(); k++) {
      tally(counts, rows, chain.originOfCone(k));
    }
    for (int k = 0; k < task.disjunctions().count(); k++) {
      tally(counts, rows, chain.originOfDisjunction(k));
    }
    return counts;
  }

  private static void tally(double[] counts, int rows, Origin origin) {
    if (origin.kind() == Origin.Kind.LOGICAL) {
      counts[rows + origin.index()]++;
    } else if (origin.kind() == Origin.Kind.ROW && origin.index() < rows) {
      counts[origin.index()]++;
    }
  }
}
