package mosekj.solve.strategy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mosekj.convert.transform.ModelRows;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.model.Start;
import mosekj.model.Suffix;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Basis;
import mosekj.task.derive.Results;
import mosekj.task.derive.RowsBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The model of each pass over several objectives. Its objectives are the levels' weighted sums, and
 * after the user's rows comes one for each level that is done.
 */
final class LevelModels {
  private final Model model;
  private final List<Objective> sums = new ArrayList<>();
  private final List<String> sumNames = new ArrayList<>();
  private final Graph graph;

  LevelModels(Model model, List<PriorityLevel> levels) {
    this.model = model;
    GraphBuilder builder = new GraphBuilder(model.graph());
    for (PriorityLevel level : levels) {
      sums.add(sum(level, builder));
      sumNames.add(
          level.objectives().stream()
              .map(model.names()::objective)
              .collect(Collectors.joining("_and_")));
    }
    graph = builder.build();
  }

  String name(int level) {
    return sumNames.get(level);
  }

  /**
   * @param worst for each level that is done, the worst value that its sum may take
   * @param previous the answer to start from, or null for the user's own start
   */
  Model model(double[] worst, @Nullable JudgedResult previous) {
    return new Model(
        model.columns(),
        worst.length == 0 ? model.rows() : rows(worst),
        model.logicals(),
        sums,
        graph,
        suffixes(previous),
        previous == null ? model.start() : new Start(previous.checked().point(), new double[0]),
        names(worst.length));
  }

  private Objective sum(PriorityLevel level, GraphBuilder builder) {
    double[] cost = new double[model.columns().count()];
    IntArrayList terms = new IntArrayList();
    for (int k = 0; k < level.factors().length; k++) {
      Objective part = model.objectives().get(level.objectives().get(k));
      double factor = level.factors()[k];
      part.addCosts(factor, cost);
      int node = part.expression();
      if (node != Graph.NONE && factor != 0) {
        terms.add(factor == 1 ? node : builder.node(Op.TIMES, builder.constant(factor), node));
      }
    }
    int[] columns = IntStream.range(0, cost.length).filter(j -> cost[j] != 0).toArray();
    double[] values = Arrays.stream(columns).mapToDouble(j -> cost[j]).toArray();
    int expression =
        switch (terms.size()) {
          case 0 -> Graph.NONE;
          case 1 -> terms.getInt(0);
          default -> builder.node(Op.SUM, terms.toIntArray());
        };
    return new Objective(level.maximize(), columns, values, expression);
  }

  private Rows rows(double[] worst) {
    Rows own = model.rows();
    RowsBuilder rows = ModelRows.after(own);
    int[] expression = Arrays.copyOf(own.expression(), own.count() + worst.length);
    for (int level = 0; level < worst.length; level++) {
      Objective sum = sums.get(level);
      for (int t = 0; t < sum.column().length; t++) {
        rows.term(sum.column()[t], sum.value()[t]);
      }
      rows.close(
          sum.maximize() ? worst[level] : Double.NEGATIVE_INFINITY,
          sum.maximize() ? Double.POSITIVE_INFINITY : worst[level]);
      expression[own.count() + level] = sum.expression();
    }
    return ModelRows.of(rows, expression, own.complement());
  }

  private List<Suffix> suffixes(@Nullable JudgedResult previous) {
    List<Suffix> kept = new ArrayList<>();
    for (Suffix suffix : model.suffixes()) {
      boolean isBasis = suffix.name().equals("sstatus");
      if (isBasis ? previous == null : suffix.kind() == Suffix.Kind.VARIABLE) {
        kept.add(suffix);
      }
    }
    if (previous != null && previous.chain().isLinearCopy()) {
      Basis basis = previous.values().basis();
      if (!basis.isEmpty()) {
        kept.add(statuses(Suffix.Kind.VARIABLE, Results.statusNumbers(basis.variables())));
        kept.add(statuses(Suffix.Kind.CONSTRAINT, Results.statusNumbers(basis.rows())));
      }
    }
    return kept;
  }

  private static Suffix statuses(Suffix.Kind kind, double[] values) {
    return new Suffix("sstatus", kind, false, values, "");
  }

  private Names names(int done) {
    Names own = model.names();
    if (own.isEmpty()) {
      return own;
    }
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < model.rows().count(); i++) {
      rows.add(own.row(i));
    }
    for (int level = 0; level < done; level++) {
      String name = "keep_" + name(level);
      while (rows.contains(name)) {
        name += "_";
      }
      rows.add(name);
    }
    return new Names(own.variables(), rows, own.logicals(), sumNames);
  }
}
