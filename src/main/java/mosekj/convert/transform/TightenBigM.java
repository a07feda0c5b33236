package mosekj.convert.transform;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mosekj.convert.AcceptanceOptions;
import mosekj.convert.ConvertOptions;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.emit.Policy;
import mosekj.convert.scalar.Reals;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.derive.Results;
import mosekj.task.derive.RowsBuilder;
import mosekj.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * In x ≤ 1e7·b, a b of 1e-6 passes for 0 and lets x be 10. Such a coefficient is cut down to what
 * proved bounds call for. If it is still too large, the logical constraint b = 0 ⟹ x ≤ 0 takes
 * over. Points and primal rays come back as they are. Duals, basis and ranges belong to other rows
 * than the user's, and are dropped.
 */
final class TightenBigM implements Transform {
  @Override
  public Use use() {
    return Use.ALWAYS;
  }

  @Override
  public Exactness exactness() {
    return Exactness.EXACT;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    if (!stage.problem().options().get(ConvertOptions.SIMPLIFY)) {
      return Optional.empty();
    }
    BitSet suspects = BigMAnalysis.suspects(stage.model());
    return suspects.isEmpty() ? Optional.empty() : new Rewriter(stage, suspects).rewrite();
  }

  /** Writes the model again, row by row. */
  private static final class Rewriter {
    private final Stage stage;
    private final Model model;
    private final Rows own;
    private final BitSet suspects;
    private final BigMAnalysis analysis;
    private final boolean disjunctions;
    private final RowsBuilder rows = new RowsBuilder();
    private final GraphBuilder graph;
    private final IntArrayList logicals;

    /** The user's row behind each added row, and behind each added logical constraint. */
    private final IntArrayList rowSources = new IntArrayList();

    private final IntArrayList logicalSources = new IntArrayList();
    private final List<BigM> addedRows = new ArrayList<>();
    private int changed;

    Rewriter(Stage stage, BitSet suspects) {
      this.stage = stage;
      this.suspects = suspects;
      model = stage.model();
      own = model.rows();
      analysis = new BigMAnalysis(stage, suspects);
      Policy policy = new Policy(stage.problem().options(), stage.accepted());
      disjunctions =
          policy.admitsDisjunctions() && policy.level(AcceptanceOptions.CONDITIONAL_EQ) > 0;
      graph = new GraphBuilder(model.graph());
      logicals = new IntArrayList(model.logicals());
    }

    Optional<Step> rewrite() {
      int[] expression = own.expression().clone();
      for (int i = 0; i < own.count(); i++) {
        if (suspects.get(i) && rewrite(i)) {
          changed++;
          expression[i] = LinearRows.isLinear(model, i) ? Graph.NONE : expression[i];
        } else {
          rows.copy(LinearRows.matrixOf(own), i, own.lower()[i], own.upper()[i]);
        }
      }
      if (changed == 0) {
        return Optional.empty();
      }
      for (int k = 0; k < addedRows.size(); k++) {
        write(rowSources.getInt(k), addedRows.get(k));
      }
      Model after =
          new Model(
              model.columns(),
              ModelRows.of(rows, expression, own.complement()),
              logicals.toIntArray(),
              model.objectives(),
              graph.build(),
              model.suffixes(),
              model.start(),
              names());
      return Optional.of(
          new Tightened(
              stage.withModel(after),
              own.count(),
              model.logicals().length,
              rowSources,
              logicalSources,
              changed));
    }

    /** False if the row stays as it is. Of a range, the lower side becomes a row of its own. */
    @SuppressWarnings("ReferenceEquality") // A side that cannot be improved is returned itself.
    private boolean rewrite(int row) {
      BigM upper = analysis.side(row, 1);
      BigM lower = analysis.side(row, -1);
      if ((upper == null && Double.isFinite(own.upper()[row]))
          || (lower == null && Double.isFinite(own.lower()[row]))) {
        return false;
      }
      int before = logicals.size();
      BigM above = improved(row, upper);
      BigM below = improved(row, lower);
      BigM first = above != null ? above : below;
      if (first == null
          || (above == upper
              && below == lower
              && logicals.size() == before
              && first.switches().length > 0)) {
        return false;
      }
      write(row, first);
      if (above != null && below != null) {
        rowSources.add(row);
        addedRows.add(below);
      }
      return true;
    }

    private @Nullable BigM improved(int row, @Nullable BigM given) {
      if (given == null) {
        return null;
      }
      BigM side = given.tightened();
      if (!disjunctions || !side.leaks()) {
        return side;
      }
      if (side.hasFewCases()) {
        for (BigM.Case each : side.cases()) {
          require(row, side, each);
        }
        // Engines derive their cuts for lot-sizing from a fixed charge. Other rows only mislead.
        return side.isFixedCharge() ? side : side.withoutSwitches();
      }
      if (side.matters(side.deciding())) {
        require(row, side, side.deciding());
      }
      return side;
    }

    private void write(int row, BigM side) {
      for (int k = own.start()[row]; k < own.start()[row + 1]; k++) {
        if (!analysis.isSwitch(k, side.unit())) {
          rows.term(own.column()[k], own.value()[k]);
        }
      }
      for (int k = 0; k < side.switches().length; k++) {
        rows.term(side.switches()[k], side.sign() * side.coefficients()[k]);
      }
      boolean upper = side.sign() > 0;
      rows.close(upper ? -Reals.INFINITY : -side.limit(), upper ? side.limit() : Reals.INFINITY);
    }

    private void require(int row, BigM side, BigM.Case given) {
      IntArrayList rest = new IntArrayList();
      for (int k = own.start()[row]; k < own.start()[row + 1]; k++) {
        if (!analysis.isSwitch(k, side.unit()) && own.value()[k] != 0) {
          rest.add(term(own.value()[k], own.column()[k]));
        }
      }
      if (!LinearRows.isLinear(model, row)) {
        rest.add(own.expression()[row]);
      }
      int bound = graph.constant(side.sign() * given.bound());
      int consequence = graph.node(side.sign() > 0 ? Op.LE : Op.GE, sum(rest), bound);
      logicals.add(graph.node(Op.IMPLIES, condition(side, given), consequence, graph.constant(1)));
      logicalSources.add(row);
    }

    private int condition(BigM side, BigM.Case given) {
      double[] sizes = side.sizes();
      IntArrayList parts = new IntArrayList();
      for (int g = 0; g < sizes.length; g++) {
        if (given.levels()[g] > side.levels(sizes[g]).lower()) {
          parts.add(reaches(side, sizes[g], given.levels()[g]));
        }
      }
      return parts.isEmpty()
          ? graph.constant(1)
          : parts.size() == 1 ? parts.getInt(0) : graph.node(Op.FORALL, parts.toIntArray());
    }

    /** One switch is compared as it stands, which is how a plain indicator is recognised. */
    private int reaches(BigM side, double size, double level) {
      int[] group =
          IntStream.range(0, side.switches().length)
              .filter(k -> Math.abs(side.coefficients()[k]) == size)
              .toArray();
      if (group.length == 1) {
        int variable = graph.variable(side.switches()[group[0]]);
        return side.coefficients()[group[0]] > 0
            ? graph.node(Op.GE, variable, graph.constant(level))
            : graph.node(Op.LE, variable, graph.constant(-level));
      }
      IntArrayList terms = new IntArrayList();
      for (int k : group) {
        terms.add(term(Math.signum(side.coefficients()[k]), side.switches()[k]));
      }
      return graph.node(Op.GE, sum(terms), graph.constant(level));
    }

    private int term(double weight, int variable) {
      int node = graph.variable(variable);
      return weight == 1 ? node : graph.node(Op.TIMES, graph.constant(weight), node);
    }

    private int sum(IntArrayList terms) {
      return terms.size() == 1 ? terms.getInt(0) : graph.node(Op.SUM, terms.toIntArray());
    }

    /** What is added is named after its row, for messages and exported files. */
    private Names names() {
      Names given = model.names();
      if (given.rows().size() < own.count()) {
        return given;
      }
      List<String> rowNames = new ArrayList<>(given.rows());
      for (int k = 0; k < rowSources.size(); k++) {
        rowNames.add(given.row(rowSources.getInt(k)) + "_lower");
      }
      List<String> logicalNames = new ArrayList<>();
      for (int k = 0; k < logicals.size(); k++) {
        int added = k - model.logicals().length;
        logicalNames.add(added < 0 ? given.logical(k) : given.row(logicalSources.getInt(added)));
      }
      return new Names(given.variables(), rowNames, logicalNames, given.objectives());
    }
  }

  private record Tightened(
      Stage stage,
      int rows,
      int logicals,
      IntArrayList rowSources,
      IntArrayList logicalSources,
      int changed)
      implements Step {
    @Override
    public String name() {
      return "tighten big-M rows";
    }

    @Override
    public Result postsolve(Result result) {
      return new ResultBuilder(Results.primalOnly(result)).dualRay(new double[0]).build();
    }

    @Override
    public Origin originBefore(Origin origin) {
      if (origin.kind() == Origin.Kind.ROW && origin.index() >= rows) {
        return new Origin(Origin.Kind.ROW, rowSources.getInt(origin.index() - rows));
      }
      if (origin.kind() == Origin.Kind.LOGICAL && origin.index() >= logicals) {
        return new Origin(Origin.Kind.ROW, logicalSources.getInt(origin.index() - logicals));
      }
      return origin;
    }

    @Override
    public List<String> report() {
      return List.of(
          "Rewrote "
              + Words.count(changed, "big-M row")
              + ", with "
              + Words.count(logicalSources.size(), "logical constraint")
              + ".");
    }
  }
}
