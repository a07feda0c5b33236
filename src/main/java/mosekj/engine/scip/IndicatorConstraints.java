package mosekj.engine.scip;

import java.util.ArrayList;
import java.util.List;
import mosekj.task.Disjunctions;
import org.jspecify.annotations.Nullable;

/**
 * Disjunctions as SCIP's indicator constraints: each term gets a literal that implies it, and one
 * literal must hold. A term that merely fixes a binary variable is its own literal, and the last of
 * two terms needs none, since it must hold whenever the other's literal does not.
 */
final class IndicatorConstraints {
  private static final double TOLERANCE = 1e-9;

  private record Literal(int variable, boolean value) {
    Literal negated() {
      return new Literal(variable, !value);
    }

    Coordinate truth() {
      return new Coordinate(variable, value ? 1 : -1, value ? 0 : 1);
    }
  }

  private final ScipProblem problem;
  private final Disjunctions all;

  IndicatorConstraints(ScipProblem problem, Disjunctions all) {
    this.problem = problem;
    this.all = all;
  }

  void addAll() {
    for (int k = 0; k < all.count(); k++) {
      add(k);
    }
  }

  private void add(int disjunction) {
    List<Literal> literals = new ArrayList<>();
    List<List<LinearSum>> terms = new ArrayList<>();
    for (int t = all.termStart()[disjunction]; t < all.termStart()[disjunction + 1]; t++) {
      List<LinearSum> term = inequalities(t);
      if (term != null && term.isEmpty()) {
        return;
      }
      Literal literal = term == null ? null : asLiteral(term);
      if (literal != null) {
        literals.add(literal);
      } else if (term != null) {
        terms.add(term);
      }
    }
    if (literals.size() + terms.size() == 2 && !terms.isEmpty()) {
      Literal first = literals.isEmpty() ? newLiteral(terms.get(0)) : literals.get(0);
      imply(first.negated(), terms.get(terms.size() - 1));
      return;
    }
    for (List<LinearSum> term : terms) {
      literals.add(newLiteral(term));
    }
    LinearSum holding = new LinearSum();
    for (Literal literal : literals) {
      holding.add(1, literal.truth());
    }
    problem.require(holding, 1, Double.POSITIVE_INFINITY);
  }

  /**
   * The term as sums that must be at most 0, without those that always are; null if one never is.
   */
  private @Nullable List<LinearSum> inequalities(int term) {
    List<LinearSum> sums = new ArrayList<>();
    for (int row = all.rowStart()[term]; row < all.rowStart()[term + 1]; row++) {
      for (int sign = 1; sign >= (all.equality()[row] ? -1 : 1); sign -= 2) {
        LinearSum sum = LinearSum.of(all.linear(), row, all.offset()[row], sign);
        if (sum.size() > 0) {
          sums.add(sum);
        } else if (sum.constant() > TOLERANCE) {
          return null;
        }
      }
    }
    return sums;
  }

  private @Nullable Literal asLiteral(List<LinearSum> term) {
    int variable = term.get(0).variable(0);
    boolean holdsAtZero = true;
    boolean holdsAtOne = true;
    for (LinearSum sum : term) {
      if (sum.size() > 1 || sum.variable(0) != variable) {
        return null;
      }
      holdsAtZero &= sum.constant() <= TOLERANCE;
      holdsAtOne &= sum.constant() + sum.factor(0) <= TOLERANCE;
    }
    return problem.isBinary(variable) && holdsAtZero != holdsAtOne
        ? new Literal(variable, holdsAtOne)
        : null;
  }

  private Literal newLiteral(List<LinearSum> term) {
    double breach = 0;
    for (LinearSum sum : term) {
      breach = Math.max(breach, problem.start(sum));
    }
    Literal literal =
        new Literal(
            problem.addBinary(Double.isNaN(breach) ? breach : breach <= TOLERANCE ? 1 : 0), true);
    imply(literal, term);
    return literal;
  }

  private void imply(Literal literal, List<LinearSum> term) {
    Scip scip = problem.scip();
    long[] binary = {problem.variable(literal.variable())};

    if (!literal.value()) {
      Scip.check(ScipApi.SCIPgetNegatedVar(scip.handle(), binary[0], binary));
    }
    for (LinearSum sum : term) {
      long[] made = new long[1];
      Scip.check(
          ScipApi.SCIPcreateConsBasicIndicator(
              scip.handle(),
              made,
              problem.nextRowName(),
              binary[0],
              sum.size(),
              problem.variables(sum),
              sum.factors(),
              -sum.constant()));
      problem.adopt(
          ScipApi.SCIPgetSlackVarIndicator(scip.add(made)), Math.max(0, problem.start(sum)));
    }
  }
}
