package mosekj.convert.logic;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.ConvertOptions;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.LinearCondition;
import mosekj.convert.emit.Policy;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;

/** Writes "some term holds" as a native disjunction, or with big-M rows if that is turned away. */
final class DisjunctionWriter {
  private static final double HOLDS = 1e-9;

  /** Past this big-M a disjunction goes out as it is, even if acc: only tolerates it. */
  private static final double LARGEST_SAFE = 1e6;

  private final TaskBuilder task;
  private final Policy policy;
  private final Journal journal;

  DisjunctionWriter(Emitter emitter) {
    task = emitter.task();
    policy = emitter.policy();
    journal = emitter.journal();
  }

  /**
   * Requires that the escape is at least 1, or that all conditions of some term hold.
   *
   * @param escape a sum of binary values; the number 0 if there are none
   */
  void write(Affine escape, List<List<LinearCondition>> terms) {
    if (terms.isEmpty()) {
      task.addAtLeast(escape, 1);
    } else if (escape.size() == 0 && terms.size() == 1) {
      for (LinearCondition condition : terms.get(0)) {
        task.addRow(condition.body(), new Interval(condition.equality() ? 0 : -Reals.INFINITY, 0));
      }
    } else if (isWithin(terms, LARGEST_SAFE) ? level(terms) == 2 : level(terms) > 0) {
      writeNatively(escape, terms);
    } else if (!isWithin(terms, LARGEST_SAFE) && level(split(terms)) > 0) {
      writeNatively(escape, split(terms));
    } else {
      writeWithBigM(escape, terms);
    }
  }

  private int level(List<List<LinearCondition>> terms) {
    int level = 2;
    for (List<LinearCondition> term : terms) {
      for (LinearCondition condition : term) {
        level = Math.min(level, policy.conditionLevel(condition));
      }
    }
    return level;
  }

  /** Whether no condition needs a larger big-M than this. */
  private static boolean isWithin(List<List<LinearCondition>> terms, double bigM) {
    for (List<LinearCondition> term : terms) {
      for (LinearCondition condition : term) {
        Interval range = condition.range();
        if ((condition.equality() ? range.magnitude() : range.upper()) > bigM) {
          return false;
        }
      }
    }
    return true;
  }

  /** Each equality as two inequalities. */
  private static List<List<LinearCondition>> split(List<List<LinearCondition>> terms) {
    List<List<LinearCondition>> result = new ArrayList<>();
    for (List<LinearCondition> term : terms) {
      List<LinearCondition> halves = new ArrayList<>();
      for (LinearCondition condition : term) {
        for (int sign = 1; sign >= (condition.equality() ? -1 : 1); sign -= 2) {
          halves.add(
              new LinearCondition(
                  condition.body().times(sign),
                  false,
                  condition.range().times(sign),
                  condition.node()));
        }
      }
      result.add(halves);
    }
    return result;
  }

  private void writeNatively(Affine escape, List<List<LinearCondition>> terms) {
    List<List<LinearCondition>> all = new ArrayList<>(terms.size() + 1);
    if (escape.size() > 0) {
      // A term that fixes one binary is how MOSEK's manual writes an indicator.
      boolean single = escape.size() == 1;
      Affine missing = Affine.number(1).add(-1, escape);
      Affine body = single && missing.value(0) < 0 ? missing.times(-1) : missing;
      all.add(List.of(new LinearCondition(body, single, Interval.ALL, 0)));
    }
    all.addAll(terms);
    task.addDisjunction(all);
  }

  private void writeWithBigM(Affine escape, List<List<LinearCondition>> terms) {
    // The last term holds unless something else does, so it needs no binary of its own.
    Affine others = escape.times(1);
    for (List<LinearCondition> term : terms.subList(0, terms.size() - 1)) {
      int chosen = task.addColumn(Interval.UNIT, true, (nodes, columns) -> holds(term, columns));
      relax(term, Affine.number(1).add(-1, chosen));
      others.add(1, chosen);
    }
    relax(terms.get(terms.size() - 1), others);
  }

  private void relax(List<LinearCondition> term, Affine off) {
    for (LinearCondition condition : split(List.of(term)).get(0)) {
      double most = condition.range().upper();
      if (Double.isInfinite(most)) {
        most = assumedBound(condition.node());
      }
      task.addAtMost(condition.body().add(-Math.max(most, 0), off), 0);
    }
  }

  private double assumedBound(int node) {
    double bigM = policy.get(ConvertOptions.BIG_M);
    if (bigM <= 0 || Double.isInfinite(bigM)) {
      throw journal.refusal(
          "a condition on "
              + journal.print(node)
              + " needs a big-M row, and that has no finite bound. "
              + journal.askForBounds(node)
              + ", or set cvt:bigM, or allow disjunctions (tech:engine=mosek or scip, and acc:indle, indge and indeq)");
    }
    journal.assumeBound();
    journal.warn(
        "bigM",
        "cvt:bigM="
            + Reals.text(bigM)
            + " stands in for a missing bound on "
            + journal.print(node)
            + ", and perhaps on others. Solutions beyond it are cut off.");
    return bigM;
  }

  private static double holds(List<LinearCondition> term, double[] columns) {
    double result = 1;
    for (LinearCondition condition : term) {
      double value = condition.body().at(columns);
      if ((condition.equality() ? Math.abs(value) : value) > HOLDS) {
        return 0;
      }
      result = Double.isNaN(value) ? value : result;
    }
    return result;
  }
}
