package mosekj.solve.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Suffix;
import mosekj.solve.check.SosCheck;
import mosekj.solve.iis.Conflict;
import mosekj.solve.iis.InfeasibleSubset;
import mosekj.solve.verdict.JudgedResult;
import mosekj.text.Words;

/** Puts what alg:iisfind found into suffix .iis and the message. */
final class IisReport {
  private static final int LISTED = 30;

  private static final int LOWER = 1;
  private static final int BOTH = 2;
  private static final int UPPER = 3;
  private static final int MEMBER = 4;
  private static final int POSSIBLE_MEMBER = 5;
  private static final int POSSIBLE_LOWER = 6;
  private static final int POSSIBLE_UPPER = 7;

  private static final String TABLE =
      """
      0\tnon\tno part of the conflict
      1\tlow\tits lower bound takes part
      2\tfix\tboth its bounds take part
      3\tupp\tits upper bound takes part
      4\tmem\ttakes part
      5\tpmem\tmay take part
      6\tplow\tits lower bound may take part
      7\tpupp\tits upper bound may take part""";

  private final BitSet needed;
  private final Conflict conflict;
  private final Problem problem;
  private final List<String> members = new ArrayList<>();
  private int unproved;

  private IisReport(InfeasibleSubset subset, Problem problem) {
    this.problem = problem;
    conflict = subset.conflict();
    needed = subset.needed();
  }

  static void report(JudgedResult judged, Suffixes suffixes, Message message) {
    Optional<InfeasibleSubset> subset = judged.diagnosis().subset();
    if (subset.isPresent()) {
      if (subset.get().failure().isPresent()) {
        message.add("The search for a conflict " + subset.get().failure().get());
      }
      new IisReport(subset.get(), judged.problem()).write(suffixes, message);
    } else if (judged.verdict().isInfeasible()) {
      message.add("Set alg:iisfind=1 to see which constraints and bounds conflict.");
    }
  }

  private void write(Suffixes suffixes, Message message) {
    Model model = problem.model();
    double[] constraints = constraints(model);
    int constraintCount = members.size();
    double[] variables = variables(model);
    int bounded = members.size() - constraintCount;
    message.add(
        (unproved == 0 ? "Irreducible infeasible subset" : "Infeasible subset")
            + " in suffix .iis: "
            + Words.count(constraintCount, "constraint")
            + (bounded == 0 ? "" : ", bounds of " + Words.count(bounded, "variable"))
            + (unproved == 0 ? "" : "; " + unproved + " not proved necessary"));
    if (conflict.has(Conflict.OBJECTIVE)) {
      String name = model.names().objective(problem.objective());
      members.add(0, "the domain of objective " + name + doubt(Conflict.OBJECTIVE));
    }
    if (!members.isEmpty()) {
      message.add("  " + Words.some(members, LISTED, "\n  "));
    }
    if (SosCheck.applies(problem)) {
      message.add("The SOS sets were in force throughout.");
    }
    if (variables.length > 0) {
      suffixes.add(new Suffix("iis", Suffix.Kind.VARIABLE, false, variables, TABLE));
    }
    if (constraints.length > 0) {
      suffixes.add(new Suffix("iis", Suffix.Kind.CONSTRAINT, false, constraints, TABLE));
    }
  }

  private double[] constraints(Model model) {
    Names names = model.names();
    int rows = model.rows().count();
    double[] marks = new double[rows + model.logicals().length];
    for (int i = 0; i < rows; i++) {
      int item = conflict.row(i);
      double lower = model.rows().lower()[i];
      double upper = model.rows().upper()[i];
      boolean oneSideOfTwo =
          Double.isFinite(upper - lower) && conflict.hasLower(item) != conflict.hasUpper(item);
      if (oneSideOfTwo) {
        marks[i] = bounds(item, names.row(i), lower, upper);
      } else if (conflict.has(item)) {
        marks[i] = member(item, names.row(i));
      }
    }
    for (int i = 0; i < model.logicals().length; i++) {
      if (conflict.has(conflict.logical(i))) {
        marks[rows + i] = member(conflict.logical(i), names.logical(i));
      }
    }
    return marks;
  }

  private double[] variables(Model model) {
    double[] marks = new double[model.columns().count()];
    for (int j = 0; j < marks.length; j++) {
      if (conflict.has(conflict.variable(j))) {
        String name = (model.columns().integer()[j] ? "integer " : "") + model.names().variable(j);
        marks[j] =
            bounds(
                conflict.variable(j), name, model.columns().lower()[j], model.columns().upper()[j]);
      }
    }
    return marks;
  }

  private int member(int item, String name) {
    list(item, name);
    return needed.get(item) ? MEMBER : POSSIBLE_MEMBER;
  }

  private int bounds(int item, String name, double lower, double upper) {
    boolean proved = needed.get(item);
    if (!conflict.hasUpper(item)) {
      list(item, name + " >= " + Words.number(lower, 15));
      return proved ? LOWER : POSSIBLE_LOWER;
    }
    if (!conflict.hasLower(item)) {
      list(item, name + " <= " + Words.number(upper, 15));
      return proved ? UPPER : POSSIBLE_UPPER;
    }
    list(item, Words.number(lower, 15) + " <= " + name + " <= " + Words.number(upper, 15));
    return proved ? BOTH : POSSIBLE_MEMBER;
  }

  private void list(int item, String text) {
    members.add(text + doubt(item));
    unproved += needed.get(item) ? 0 : 1;
  }

  private String doubt(int item) {
    return needed.get(item) ? "" : " (possibly)";
  }
}
