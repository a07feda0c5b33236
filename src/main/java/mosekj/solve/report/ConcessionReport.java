package mosekj.solve.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mosekj.convert.transform.elastic.Sides;
import mosekj.solve.check.Concessions;
import mosekj.solve.verdict.JudgedResult;
import mosekj.text.Words;

/** Puts what gave way under alg:feasrelax into suffix .feasrelax and the message. */
final class ConcessionReport {
  private static final String SUFFIX = "feasrelax";
  private static final int LISTED = 20;
  private static final int DIGITS = 6;
  private static final int MOST_DIGITS = 15;

  private final Concessions concessions;
  private final Sides sides;

  private ConcessionReport(Concessions concessions) {
    this.concessions = concessions;
    sides = concessions.latitude().sides();
  }

  /** The user's objective at the point, though the last solve may have minimized the violation. */
  static double objective(JudgedResult judged) {
    Optional<Concessions> concessions = judged.diagnosis().concessions();
    return concessions.isPresent() ? concessions.get().objective() : judged.checked().objective();
  }

  static void report(JudgedResult judged, Suffixes suffixes, Message message) {
    if (judged.diagnosis().concessions().isPresent() && judged.verdict().feasible()) {
      ConcessionReport report = new ConcessionReport(judged.diagnosis().concessions().get());
      report.list(message);
      report.write(suffixes);
    }
  }

  private void list(Message message) {
    double[] amounts = concessions.amounts();
    List<Integer> moved =
        concessions.moved().boxed().sorted(Comparator.comparing(side -> -amounts[side])).toList();
    if (moved.isEmpty()) {
      message.add("alg:feasrelax: nothing had to move.");
      return;
    }
    long rows = moved.stream().filter(sides::isRow).count();
    long bounds = moved.size() - rows;
    message.add(
        (rows > 0 ? Words.count(rows, "constraint") : "")
            + (rows > 0 && bounds > 0 ? " and " : "")
            + (bounds > 0 ? Words.count(bounds, "bound") : "")
            + " gave way (suffix ."
            + SUFFIX
            + "); weighted "
            + concessions.penalty().words()
            + " "
            + Words.number(concessions.total(), DIGITS));
    moved.stream().limit(LISTED).forEach(side -> message.add("  " + line(side)));
    if (moved.size() > LISTED) {
      message.add("  and " + (moved.size() - LISTED) + " more");
    }
  }

  private String line(int side) {
    double amount = concessions.amounts()[side];
    double bound = sides.bound(side);
    double reached = bound + Sides.outward(side) * amount;
    // As many decimals as the amount has, so that a small move shows beside a large bound.
    double more = Math.floor(Math.log10(Math.abs(reached))) - Math.floor(Math.log10(amount));
    int digits = (int) Math.min(MOST_DIGITS, DIGITS + more);
    return sides.name(side)
        + (sides.isEquality(side) ? " = " : Sides.isUpper(side) ? " <= " : " >= ")
        + Words.number(bound, MOST_DIGITS)
        + (Sides.isUpper(side) ? " rises by " : " falls by ")
        + Words.number(amount, DIGITS)
        + " to "
        + (digits > 0 ? Words.number(reached, Math.max(DIGITS, digits)) : "0");
  }

  /** Of crossed bounds that both moved, the one that moved further. */
  private void write(Suffixes suffixes) {
    double[] rows = new double[sides.model().rows().count()];
    double[] variables = new double[sides.model().columns().count()];
    for (int side : concessions.moved().toArray()) {
      double[] values = sides.isRow(side) ? rows : variables;
      double amount = concessions.amounts()[side];
      if (amount > Math.abs(values[sides.index(side)])) {
        values[sides.index(side)] = Sides.outward(side) * amount;
      }
    }
    suffixes.ofVariables(SUFFIX, true, variables);
    suffixes.ofRows(SUFFIX, true, rows);
    suffixes.ofProblem(SUFFIX, true, concessions.total());
  }
}
