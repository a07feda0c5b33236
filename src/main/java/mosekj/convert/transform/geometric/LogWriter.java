package mosekj.convert.transform.geometric;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import mosekj.convert.Origin;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.Body;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.ExpressionWriter;
import mosekj.model.Columns;
import mosekj.model.GraphBuilder;
import mosekj.model.Op;
import mosekj.model.Rows;

/** Writes the model of a plan. A chosen variable's column holds its logarithm. */
final class LogWriter {
  private final LogPlan plan;
  private final NormalizedModel normal;
  private final Dag dag;
  private final Signs signs;
  private final DerivedModel derived;
  private final IntegerColumns integers;
  private final GraphBuilder graph;
  private final ExpressionWriter values;

  /** For a node of the normal form, log |node| in the graph. */
  private final Int2IntMap logs = new Int2IntOpenHashMap();

  LogWriter(LogPlan plan, DerivedModel derived, IntegerColumns integers) {
    this.integers = integers;
    this.plan = plan;
    this.derived = derived;
    normal = plan.analysis().normal();
    dag = normal.dag;
    signs = plan.analysis().signs();
    graph = derived.graph();
    values = derived.writer();
  }

  void write() {
    writeColumns();
    writeNodes();
    writeRows();
    if (normal.objectiveIndex >= 0) {
      writeObjective();
    }
  }

  /** A row that implied x ≥ 0 may no longer show it, so that becomes a bound. */
  private void writeColumns() {
    Columns columns = normal.model.columns();
    for (int j = 0; j < columns.count(); j++) {
      Interval bounds = new Interval(columns.lower()[j], columns.upper()[j]);
      bounds = signs.of(j) > 0 ? bounds.meet(Interval.NONNEGATIVE) : bounds;
      if (plan.logged().vanishes(j)) {
        derived.setColumn(j, new Interval(0, Math.min(0, bounds.upper())), false);
      } else if (plan.logged().changes(j)) {
        derived.setColumn(
            j, new Interval(Math.log(bounds.lower()), Math.log(bounds.upper())), false);
        if (columns.integer()[j]) {
          integers.addUnbounded(j);
        }
      } else if (columns.integer()[j]) {
        double least = signs.of(j) > 0 && signs.isNonzero(j) ? 1 : dag.lower(j);
        derived.setColumn(
            j, bounds.meet(dag.range(j)).meet(new Interval(least, dag.upper(j))), true);
      } else {
        derived.setColumn(j, bounds, false);
      }
    }
  }

  /** Children come first, so each replacement is known before a node above it is written. */
  private void writeNodes() {
    BitSet chosen = plan.logged().chosen();
    for (int j = chosen.nextSetBit(0); j >= 0; j = chosen.nextSetBit(j + 1)) {
      values.replace(j, graph.node(Op.EXP, graph.variable(j)));
    }
    Demands demands = plan.demands();
    for (int node = 0; node < dag.size(); node++) {
      if (plan.logged().vanishes(node) && dag.kind(node) != NodeKind.SUM) {
        values.replace(node, graph.constant(0));
      }
      if (demands.valuesOfLogs.get(node)) {
        boolean product = dag.kind(node) == NodeKind.PRODUCT;
        values.replace(node, product ? exponential(node) : logs.get(dag.argument(node)));
      }
      if (demands.logarithms.get(node)) {
        logs.put(node, logarithm(node));
      }
    }
  }

  private int exponential(int product) {
    int value = graph.node(Op.EXP, logOfProduct(product));
    for (int k = 0; k < dag.count(product); k++) {
      if (plan.analysis().shapes().isSwitch(product, k)) {
        int base = values.write(dag.child(product, k));
        int power = graph.node(Op.POWER, base, graph.constant(dag.weight(product, k)));
        value = graph.node(Op.TIMES, power, value);
      }
    }
    return times(signs.of(product), value);
  }

  private int logarithm(int node) {
    if (node < dag.variables() && plan.logged().changes(node)) {
      return graph.variable(node);
    }
    if (dag.isConstant(node)) {
      return graph.constant(Math.log(Math.abs(dag.constant(node))));
    }
    if (node < dag.variables()
        || plan.analysis().shapes().isStepped(node)
        || plan.demands().logsOfValues.get(node)) {
      int log = graph.node(Op.LOG, times(signs.of(node), values.write(node)));
      return plan.demands().tables.get(node) ? integers.addBounded(node, log) : log;
    }
    if (plan.demands().sizes.get(node)) {
      return logOfSize(node);
    }
    return switch (dag.kind(node)) {
      case PRODUCT -> logOfProduct(node);
      case SUM -> signs.allTermsHave(node, signs.of(node)) ? logOfSum(node) : logOfDifference(node);
      case MAX -> logOfExtremum(node);
      case FUNCTION -> values.write(dag.argument(node));
      default -> logs.get(dag.argument(node));
    };
  }

  private int logOfProduct(int product) {
    IntArrayList addends = new IntArrayList();
    for (int k = 0; k < dag.count(product); k++) {
      if (!plan.analysis().shapes().isSwitch(product, k)) {
        addends.add(times(dag.weight(product, k), logs.get(dag.child(product, k))));
      }
    }
    return sum(addends);
  }

  private int logOfSize(int size) {
    IntArrayList addends = new IntArrayList();
    for (int k = 0; k < dag.count(size); k++) {
      addends.add(times(Math.log(dag.weight(size, k)), graph.variable(dag.child(size, k))));
    }
    return sum(addends);
  }

  private int logOfSum(int sum) {
    IntArrayList terms = logsOfTerms(sum, -1);
    return terms.size() == 1 ? terms.getInt(0) : graph.node(Op.LOG, sumOfExponentials(terms));
  }

  /** log(m - p) is log m + log(1 - p/m). */
  private int logOfDifference(int sum) {
    int leading = signs.leadingTerm(sum);
    int log = logOfTerm(sum, leading);
    IntArrayList shares = logsOfTerms(sum, leading);
    shares.replaceAll((int term) -> graph.node(Op.MINUS, term, log));
    int rest = graph.node(Op.MINUS, graph.constant(1), sumOfExponentials(shares));
    return graph.node(Op.PLUS, log, graph.node(Op.LOG, rest));
  }

  private IntArrayList logsOfTerms(int sum, int except) {
    IntArrayList terms = new IntArrayList();
    for (int k = 0; k < dag.count(sum); k++) {
      if (k != except && !plan.logged().vanishes(dag.child(sum, k))) {
        terms.add(logOfTerm(sum, k));
      }
    }
    if (dag.constant(sum) != 0) {
      terms.add(graph.constant(Math.log(Math.abs(dag.constant(sum)))));
    }
    return terms;
  }

  private int logOfTerm(int sum, int position) {
    int coefficient = graph.constant(Math.log(Math.abs(dag.weight(sum, position))));
    return graph.node(Op.PLUS, coefficient, logs.get(dag.child(sum, position)));
  }

  private int sumOfExponentials(IntArrayList exponents) {
    exponents.replaceAll((int exponent) -> graph.node(Op.EXP, exponent));
    return sum(exponents);
  }

  private int logOfExtremum(int max) {
    IntArrayList children = new IntArrayList(dag.children(max));
    children.removeIf(plan.logged()::vanishes);
    children.replaceAll((int child) -> logs.get(child));
    return graph.node(signs.of(max) > 0 ? Op.MAX : Op.MIN, children.toIntArray());
  }

  private int sum(IntArrayList addends) {
    return addends.isEmpty() ? graph.constant(0) : graph.node(Op.SUM, addends.toIntArray());
  }

  private int times(double factor, int expression) {
    return factor == 1 ? expression : graph.node(Op.TIMES, graph.constant(factor), expression);
  }

  /**
   * A nonlinear row is written anew even if it is unchanged, since the user's text may name a
   * variable that the normal form has shed, as in min(x, 1) with x ≥ 2.
   */
  private void writeRows() {
    Rows own = normal.model.rows();
    for (int row = 0; row < own.count(); row++) {
      RowForm form = plan.forms().rows[row];
      if (form instanceof RowForm.Logarithmic ratio) {
        derived.setRow(row, body(ratio), ratio.bounds());
      } else if (form instanceof RowForm.Valued valued) {
        derived.setRow(row, values.body(valued.body()), valued.bounds());
      } else if (form instanceof RowForm.Idle) {
        derived.setRow(row, derived.body(), Interval.ALL);
      } else if (normal.body[row] != NormalizedModel.LINEAR) {
        Interval bounds = new Interval(own.lower()[row], own.upper()[row]);
        derived.setRow(row, values.body(normal.body[row]), bounds);
      }
      if (!normal.bounds(row).equals(Interval.ALL) && plan.keeps(normal.domain[row])) {
        derived.keepDomain(new Origin(Origin.Kind.ROW, row), values);
      }
    }
    for (int i = 0; i < normal.logicals.length; i++) {
      derived.setLogical(i, values.write(normal.logicals[i]));
    }
  }

  private void writeObjective() {
    RowForm form = plan.forms().objective;
    int node = form instanceof RowForm.Valued valued ? valued.body() : normal.objective;
    derived.setObjective(
        form instanceof RowForm.Logarithmic ratio ? body(ratio) : values.body(node),
        normal.maximize);
    if (plan.keeps(normal.objectiveDomain)) {
      derived.keepDomain(new Origin(Origin.Kind.OBJECTIVE, normal.objectiveIndex), values);
    }
  }

  private Body body(RowForm.Logarithmic ratio) {
    Body body = derived.body().addExpression(1, logs.get(ratio.top()));
    return body.addExpression(-1, logs.get(ratio.bottom()));
  }
}
