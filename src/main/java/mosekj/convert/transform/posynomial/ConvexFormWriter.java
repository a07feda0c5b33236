package mosekj.convert.transform.posynomial;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.Origin;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.Body;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.GraphCopy;
import mosekj.convert.transform.Problem;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;

/**
 * Writes a model in the logarithms y of the chosen variables. A standard row becomes Σ exp(a·y + b)
 * ≤ 1, whose terms are one family. Everywhere else, exp y stands for the variable.
 */
final class ConvexFormWriter extends GraphCopy {
  private final Problem problem;
  private final Model model;
  private final StandardForm form;
  private final DerivedModel derived;
  private final IntArrayList addends = new IntArrayList();
  private final IntArrayList exponentials = new IntArrayList();

  ConvexFormWriter(Problem problem, StandardForm form, DerivedModel derived) {
    super(problem.model().graph(), derived.graph());
    this.problem = problem;
    this.form = form;
    this.derived = derived;
    model = problem.model();
  }

  @Override
  protected int variable(int column) {
    int own = target.variable(column);
    return form.chosen.get(column) ? target.node(Op.EXP, own) : own;
  }

  void write() {
    Columns columns = model.columns();
    for (int j = form.chosen.nextSetBit(0); j >= 0; j = form.chosen.nextSetBit(j + 1)) {
      Interval bounds = new Interval(Math.log(columns.lower()[j]), Math.log(columns.upper()[j]));
      derived.setColumn(j, bounds, false);
    }
    reserve();
    Rows rows = model.rows();
    for (int i = 0; i < rows.count(); i++) {
      StandardRow row = form.rows[i];
      if (row != null) {
        derived.setRow(i, body(row), row.bounds());
      } else {
        int from = rows.start()[i];
        int to = rows.start()[i + 1];
        Body body = substituted(rows.expression()[i], rows.column(), rows.value(), from, to);
        derived.setRow(i, body, new Interval(rows.lower()[i], rows.upper()[i]));
      }
    }
    if (problem.hasObjective()) {
      derived.setObjective(objective(), problem.maximizes());
    }
  }

  /** A term has three nodes of its own, and two for each factor. A variable has one. */
  private void reserve() {
    double count = 0;
    double factors = 0;
    for (StandardRow row : form.rows) {
      if (row != null && !row.isOfTwoMonomials()) {
        Monomials terms = row.terms();
        int large = terms.to(row.large()) - terms.from(row.large());
        count += row.end() - row.first();
        factors += terms.from(row.end()) - terms.from(row.first());
        factors += (row.end() - row.first() - 2.0) * large;
      }
    }
    if (form.objective != null) {
      Monomials terms = form.objective.terms();
      count += terms.count();
      factors += terms.from(terms.count());
    }
    int variables = model.columns().count();
    target.reserve(
        3 * count + 2 * factors + variables, 5 * count + 4 * factors + variables, count + factors);
  }

  private Body substituted(int expression, int[] column, double[] value, int from, int to) {
    Body body = derived.body();
    for (int k = from; k < to; k++) {
      if (value[k] != 0) {
        body.addExpression(value[k], variable(column[k]));
      }
    }
    return expression == Graph.NONE ? body : body.addExpression(1, of(expression));
  }

  private Body body(StandardRow row) {
    Monomials terms = row.terms();
    Body body = derived.body();
    if (row.isOfTwoMonomials()) {
      for (int term = row.first(); term < row.end(); term++) {
        addLogarithm(body, term == row.large() ? -row.sign() : row.sign(), terms, term);
      }
      return body;
    }
    double logOfLarge = terms.logOfCoefficient(row.large());
    exponentials.clear();
    for (int term = row.first(); term < row.end(); term++) {
      if (term != row.large()) {
        addends.clear();
        addExponents(1, terms, term);
        addExponents(-1, terms, row.large());
        addExponential(terms.logOfCoefficient(term) - logOfLarge);
      }
    }
    return body.addExpression(row.sign(), sum(exponentials));
  }

  /** The logarithm of a posynomial is a new variable t, with the row Σ exp(a·y + b - t) ≤ 1. */
  private Body objective() {
    StandardObjective goal = form.objective;
    if (goal == null) {
      Objective own = model.objective(problem.objective());
      return substituted(own.expression(), own.column(), own.value(), 0, own.column().length);
    }
    Monomials terms = goal.terms();
    if (goal.isMonomial()) {
      return addLogarithm(derived.body(), goal.sign(), terms, 0);
    }
    Origin origin = new Origin(Origin.Kind.OBJECTIVE, problem.objective());
    String name = origin.name(model.names());
    int logarithm = derived.addColumn(Interval.ALL, false, name + ".log", origin);
    int negated = target.node(Op.NEGATE, target.variable(logarithm));
    exponentials.clear();
    for (int term = 0; term < terms.count(); term++) {
      addends.clear();
      addExponents(1, terms, term);
      addends.add(negated);
      addExponential(terms.logOfCoefficient(term));
    }
    Body shares = derived.body().addExpression(1, sum(exponentials));
    derived.addRow(shares, StandardRow.AT_MOST_ONE, name + ".shares", origin);
    return derived.body().addColumn(goal.sign(), logarithm);
  }

  private Body addLogarithm(Body body, int sign, Monomials terms, int term) {
    for (int k = terms.from(term); k < terms.to(term); k++) {
      body.addColumn(sign * terms.exponent(k), terms.column(k));
    }
    return body.addConstant(sign * terms.logOfCoefficient(term));
  }

  private void addExponents(int sign, Monomials terms, int term) {
    for (int k = terms.from(term), end = terms.to(term); k < end; k++) {
      int exponent = target.constant(sign * terms.exponent(k));
      addends.add(target.node(Op.TIMES, exponent, target.variable(terms.column(k))));
    }
  }

  private void addExponential(double constant) {
    addends.add(target.constant(constant));
    exponentials.add(target.node(Op.EXP, sum(addends)));
  }

  private int sum(IntArrayList nodes) {
    return target.node(Op.SUM, nodes.elements(), 0, nodes.size());
  }
}
