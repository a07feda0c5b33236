package mosekj.convert.transform;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.Origin;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.dag.TermList;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.model.Columns;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Objective;
import mosekj.model.Rows;
import mosekj.model.Start;
import mosekj.model.Suffix;
import mosekj.task.Basis;
import mosekj.task.Matrix;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.derive.RowsBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Builds the model that a transform returns. It begins as a copy of a stage's model. Columns and
 * rows keep their places, and new ones follow them. The graph continues the old one, so whatever is
 * not replaced stays as the user wrote it.
 */
public final class DerivedModel {
  private record Written(Body body, Interval bounds) {}

  /** The name of something added, and the item of the model before for which it was made. */
  private record Added(String name, Origin origin) {}

  private final Stage stage;
  private final Model before;
  private final GraphBuilder graph;
  private final DoubleArrayList lower;
  private final DoubleArrayList upper;
  private boolean[] integer;
  private final IntArrayList logicals;
  private final List<Objective> objectives;

  /** Null for a row that is copied. */
  private final List<@Nullable Written> rows = new ArrayList<>();

  private final List<Added> addedColumns = new ArrayList<>();
  private final List<Added> addedRows = new ArrayList<>();
  private final List<Added> addedLogicals = new ArrayList<>();
  private double[] start;

  public DerivedModel(Stage stage) {
    this.stage = stage;
    before = stage.model();
    graph = new GraphBuilder(before.graph());
    lower = new DoubleArrayList(before.columns().lower());
    upper = new DoubleArrayList(before.columns().upper());
    integer = before.columns().integer().clone();
    logicals = new IntArrayList(before.logicals());
    objectives = new ArrayList<>(before.objectives());
    start = before.start().primal();
    for (int i = 0; i < before.rows().count(); i++) {
      rows.add(null);
    }
  }

  /** The new model's graph, for expressions that the normal form does not have. */
  public GraphBuilder graph() {
    return graph;
  }

  /** A new writer of the stage's normal form, with no replacements yet. */
  public ExpressionWriter writer() {
    return new ExpressionWriter(stage.normalForm().dag, graph);
  }

  /** A new body that is 0. */
  public Body body() {
    return new Body(graph);
  }

  public void setColumn(int column, Interval bounds, boolean isInteger) {
    lower.set(column, bounds.lower());
    upper.set(column, bounds.upper());
    integer[column] = isInteger;
  }

  /** Returns the index of the new column. */
  public int addColumn(Interval bounds, boolean isInteger, String name, Origin origin) {
    int column = lower.size();
    lower.add(bounds.lower());
    upper.add(bounds.upper());
    if (column == integer.length) {
      integer = Arrays.copyOf(integer, 2 * column + 1);
    }
    integer[column] = isInteger;
    addedColumns.add(new Added(name, origin));
    return column;
  }

  /** A row that complements a variable goes on doing so. */
  public void setRow(int row, Body body, Interval bounds) {
    rows.set(row, new Written(body, bounds));
  }

  /** Returns the index of the new row. */
  public int addRow(Body body, Interval bounds, String name, Origin origin) {
    rows.add(new Written(body, bounds));
    addedRows.add(new Added(name, origin));
    return rows.size() - 1;
  }

  /** Takes a node of the graph. */
  public void setLogical(int index, int condition) {
    logicals.set(index, condition);
  }

  /** Takes a node of the graph. */
  public void addLogical(int condition, String name, Origin origin) {
    logicals.add(condition);
    addedLogicals.add(new Added(name, origin));
  }

  /** Replaces the objective that the stage solves, which must have one. */
  public void setObjective(Body body, boolean maximize) {
    TermList linear = body.linearTerms();
    objectives.set(
        stage.problem().objective(),
        new Objective(
            maximize,
            Arrays.copyOf(linear.node, linear.size),
            Arrays.copyOf(linear.weight, linear.size),
            body.expression()));
  }

  /**
   * Keeps out the points at which a row or the objective has no value, such as an integer
   * denominator of 0 that the normal form cancelled. Call it for each that is written anew.
   */
  public void keepDomain(Origin item, ExpressionWriter writer) {
    NormalizedModel normal = stage.normalForm();
    int domain =
        item.kind() == Origin.Kind.ROW ? normal.domain[item.index()] : normal.objectiveDomain;
    if (domain != normal.logic.of(true)) {
      addLogical(writer.write(domain), item.name(before.names()) + ".domain", item);
    }
  }

  /** Replaces the start values. Columns beyond the end of the array have none. */
  public void setStart(double[] point) {
    start = point;
  }

  /** The stage that follows. */
  public Stage build() {
    Rows allRows = rows();
    Names names = before.names();
    return stage.withModel(
        new Model(
            new Columns(
                lower.toDoubleArray(), upper.toDoubleArray(), Arrays.copyOf(integer, lower.size())),
            allRows,
            logicals.toIntArray(),
            List.copyOf(objectives),
            graph.build(),
            suffixes(),
            new Start(padded(start, lower.size()), padded(before.start().dual(), rows.size())),
            new Names(
                extended(names.variables(), before.columns().count(), addedColumns),
                extended(names.rows(), before.rows().count(), addedRows),
                extended(names.logicals(), before.logicals().length, addedLogicals),
                names.objectives())));
  }

  /** For {@link Step#originBefore}. */
  public Origin originBefore(Origin origin) {
    return switch (origin.kind()) {
      case VARIABLE -> originAmong(addedColumns, before.columns().count(), origin);
      case ROW -> originAmong(addedRows, before.rows().count(), origin);
      case LOGICAL -> originAmong(addedLogicals, before.logicals().length, origin);
      case OBJECTIVE, SOS -> origin;
    };
  }

  /**
   * The point and the duals for the columns and rows of the model before. Rays, basis and ranges
   * are left out, since they speak of the derived model.
   */
  public Result withoutAdded(Result result) {
    int columns = before.columns().count();
    return new ResultBuilder(result)
        .primal(head(result.primal(), columns))
        .duals(head(result.dual(), before.rows().count()), head(result.reducedCost(), columns))
        .primalRay(new double[0])
        .dualRay(new double[0])
        .basis(Basis.NONE)
        .ranges(null)
        .build();
  }

  private Rows rows() {
    Rows own = before.rows();
    Matrix matrix = LinearRows.matrixOf(own);
    RowsBuilder all = new RowsBuilder();
    int[] expression = Arrays.copyOf(own.expression(), rows.size());
    for (int i = 0; i < rows.size(); i++) {
      Written row = rows.get(i);
      if (row == null) {
        all.copy(matrix, i, own.lower()[i], own.upper()[i]);
        continue;
      }
      TermList linear = row.body().linearTerms();
      for (int k = 0; k < linear.size; k++) {
        all.term(linear.node[k], linear.weight[k]);
      }
      all.close(row.bounds().lower(), row.bounds().upper());
      expression[i] = row.body().expression();
    }
    return ModelRows.of(all, expression, own.complement());
  }

  /** All but a basis, which does not fit another model. */
  private List<Suffix> suffixes() {
    List<Suffix> kept = new ArrayList<>();
    for (Suffix suffix : before.suffixes()) {
      if (!suffix.name().equals("sstatus")) {
        double[] values =
            switch (suffix.kind()) {
              case VARIABLE -> Arrays.copyOf(suffix.values(), lower.size());
              case CONSTRAINT -> aroundAddedRows(suffix.values());
              case OBJECTIVE, PROBLEM -> suffix.values();
            };
        kept.add(new Suffix(suffix.name(), suffix.kind(), suffix.real(), values, suffix.table()));
      }
    }
    return kept;
  }

  /** The values of logical rows follow those of all algebraic ones. */
  private double[] aroundAddedRows(double[] values) {
    int own = Math.min(values.length, before.rows().count());
    double[] all = new double[rows.size() + logicals.size()];
    System.arraycopy(values, 0, all, 0, own);
    System.arraycopy(values, own, all, rows.size(), values.length - own);
    return all;
  }

  private static Origin originAmong(List<Added> added, int own, Origin origin) {
    return origin.index() < own ? origin : added.get(origin.index() - own).origin();
  }

  /** Where the user's items have generic names, the added ones have too. */
  private List<String> extended(List<String> names, int own, List<Added> added) {
    if (before.names().isEmpty() || names.size() != own) {
      return names;
    }
    List<String> all = new ArrayList<>(names);
    for (Added item : added) {
      all.add(item.name());
    }
    return all;
  }

  private static double[] padded(double[] values, int length) {
    if (values.length == 0 || values.length == length) {
      return values;
    }
    double[] all = Arrays.copyOf(values, length);
    Arrays.fill(all, values.length, length, Double.NaN);
    return all;
  }

  private static double[] head(double[] values, int count) {
    return values.length > count ? Arrays.copyOf(values, count) : values;
  }
}
