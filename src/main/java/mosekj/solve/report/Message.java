package mosekj.solve.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mosekj.solve.CheckOptions;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Effort;
import mosekj.task.Status;
import mosekj.task.derive.Results;
import mosekj.text.Words;
import org.jspecify.annotations.Nullable;

/** The solve message: one line with engine, verdict and objective, then the details. */
public final class Message {
  private static final int USUAL_DIGITS = 15;
  private static final int ALL_DIGITS = 17;

  private final int digits;
  private final List<String> details = new ArrayList<>();

  Message(Map<String, String> environment) {
    digits = digits(environment.get("objective_precision"));
  }

  private static int digits(@Nullable String setting) {
    try {
      int given = setting == null ? 0 : Integer.parseInt(setting.strip());
      return given > 0 ? Math.min(given, ALL_DIGITS) : USUAL_DIGITS;
    } catch (NumberFormatException e) {
      return USUAL_DIGITS; // AMPL's own option: a bad value must not cost the solution
    }
  }

  /** Whether the objective may be quoted. */
  static boolean showsValues(JudgedResult judged) {
    if (!judged.checked().hasPoint() || Results.deniesOptimum(judged.result())) {
      return false;
    }
    Status status = judged.result().status();
    boolean uncertain = status == Status.UNKNOWN || status == Status.ILL_POSED;
    return !uncertain || judged.options().get(CheckOptions.REPORT_UNCERTAIN);
  }

  /** The violation that alg:feasrelax minimizes is none of the user's objectives. */
  static boolean showsObjective(JudgedResult judged) {
    return judged.problem().hasObjective()
        && judged.scope().objective() >= 0
        && showsValues(judged);
  }

  int digits() {
    return digits;
  }

  void add(String line) {
    details.add(line);
  }

  void addAll(List<String> lines) {
    details.addAll(lines);
  }

  void addEffort(Effort effort) {
    addCount(effort.simplexIterations(), "simplex iteration");
    addCount(effort.barrierIterations(), "barrier iteration");
    addCount(effort.nodes(), "branching node");
  }

  private void addCount(long count, String noun) {
    if (count > 0) {
      add(Words.count(count, noun));
    }
  }

  String text(JudgedResult judged, double objective) {
    StringBuilder text = new StringBuilder(judged.choice().heading());
    text.append(judged.verdict().text());
    if (showsObjective(judged)) {
      text.append("; objective ").append(Words.number(objective, digits));
    }
    for (String line : details) {
      text.append('\n').append(line);
    }
    return text.toString();
  }
}
