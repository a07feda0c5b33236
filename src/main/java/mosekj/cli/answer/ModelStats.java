package mosekj.cli.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.text.Words;

/** The sizes of a model as it was read, and the ranges of its numbers, for tech:stats. */
public final class ModelStats {
  private static final int DIGITS = 4;

  /** In lower case, these names are keys of the JSON file. */
  enum Size {
    VARIABLES,
    CONTINUOUS,
    BINARY,
    INTEGER,
    CONSTRAINTS,
    LINEAR,
    NONLINEAR,
    COMPLEMENTARITY,
    LOGICAL,
    OBJECTIVES,
    NONLINEAR_OBJECTIVES,
    MATRIX_NONZEROS,
    OBJECTIVE_NONZEROS
  }

  /** So are these. */
  enum Part {
    MATRIX("matrix"),
    OBJECTIVE("objective"),
    BOUNDS("bounds"),
    RHS("right-hand sides"),
    NONLINEAR("nonlinear constants");

    private final String label;

    Part(String label) {
      this.label = label;
    }
  }

  /** The magnitudes of some numbers, without zeros and infinities. */
  static final class Span {
    private double least = Double.POSITIVE_INFINITY;
    private double greatest;
    private long count;

    private void add(double value) {
      if (value != 0 && Double.isFinite(value)) {
        least = Math.min(least, Math.abs(value));
        greatest = Math.max(greatest, Math.abs(value));
        count++;
      }
    }

    boolean isEmpty() {
      return count == 0;
    }

    double least() {
      return least;
    }

    double greatest() {
      return greatest;
    }
  }

  private final long[] sizes = new long[Size.values().length];
  private final Span[] spans = new Span[Part.values().length];

  public ModelStats(Model model) {
    for (int k = 0; k < spans.length; k++) {
      spans[k] = new Span();
    }
    variables(model.columns());
    rows(model.rows(), model.graph());
    add(Size.CONSTRAINTS, model.rows().count() + (long) model.logicals().length);
    add(Size.LOGICAL, model.logicals().length);
    for (Objective objective : model.objectives()) {
      add(Size.OBJECTIVES, 1);
      add(Size.NONLINEAR_OBJECTIVES, isCurved(model.graph(), objective.expression()) ? 1 : 0);
      for (int k = 0; k < objective.column().length; k++) {
        get(Part.OBJECTIVE).add(objective.value()[k]);
      }
    }
    constants(model.graph());
    add(Size.MATRIX_NONZEROS, get(Part.MATRIX).count);
    add(Size.OBJECTIVE_NONZEROS, get(Part.OBJECTIVE).count);
  }

  private void variables(Columns columns) {
    add(Size.VARIABLES, columns.count());
    for (int j = 0; j < columns.count(); j++) {
      double lower = columns.lower()[j];
      double upper = columns.upper()[j];
      Size whole = lower >= 0 && upper <= 1 ? Size.BINARY : Size.INTEGER;
      add(columns.integer()[j] ? whole : Size.CONTINUOUS, 1);
      get(Part.BOUNDS).add(lower);
      get(Part.BOUNDS).add(upper);
    }
  }

  private void rows(Rows rows, Graph graph) {
    for (int i = 0; i < rows.count(); i++) {
      Size shape = isCurved(graph, rows.expression()[i]) ? Size.NONLINEAR : Size.LINEAR;
      add(rows.complement()[i] >= 0 ? Size.COMPLEMENTARITY : shape, 1);
      get(Part.RHS).add(rows.lower()[i]);
      get(Part.RHS).add(rows.upper()[i]);
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        get(Part.MATRIX).add(rows.value()[k]);
      }
    }
  }

  private static boolean isCurved(Graph graph, int node) {
    return node != Graph.NONE && graph.op(node) != Op.CONSTANT;
  }

  /** An exponent says nothing of units, and a constant by itself is no nonlinear expression. */
  private void constants(Graph graph) {
    for (int node = 0; node < graph.size(); node++) {
      boolean power = graph.op(node) == Op.POWER || graph.op(node) == Op.SIGNPOW;
      for (int k = 0; k < (power ? 1 : graph.argumentCount(node)); k++) {
        int argument = graph.argument(node, k);
        if (graph.op(argument) == Op.CONSTANT) {
          get(Part.NONLINEAR).add(graph.constant(argument));
        }
      }
    }
  }

  private void add(Size size, long more) {
    sizes[size.ordinal()] += more;
  }

  long get(Size size) {
    return sizes[size.ordinal()];
  }

  Span get(Part part) {
    return spans[part.ordinal()];
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("Model size:");
    lines.add(
        line("variables", get(Size.VARIABLES) + kinds(Size.CONTINUOUS, Size.BINARY, Size.INTEGER)));
    lines.add(
        line(
            "constraints",
            get(Size.CONSTRAINTS)
                + kinds(Size.LINEAR, Size.NONLINEAR, Size.COMPLEMENTARITY, Size.LOGICAL)));
    long curved = get(Size.NONLINEAR_OBJECTIVES);
    lines.add(
        line(
            "objectives",
            get(Size.OBJECTIVES) + (curved > 0 ? " (" + curved + " nonlinear)" : "")));
    lines.add(
        line(
            "linear terms",
            get(Size.MATRIX_NONZEROS)
                + " in constraints, "
                + get(Size.OBJECTIVE_NONZEROS)
                + " in objectives"));
    lines.add("Ranges of magnitudes:");
    for (Part part : Part.values()) {
      Span span = get(part);
      String range =
          Words.number(span.least, DIGITS) + " to " + Words.number(span.greatest, DIGITS);
      lines.add(line(part.label, span.isEmpty() ? "none" : range));
    }
    return lines;
  }

  /** Such as " (3 continuous, 2 binary)". */
  private String kinds(Size... kinds) {
    List<String> present = new ArrayList<>();
    for (Size kind : kinds) {
      if (get(kind) > 0) {
        present.add(get(kind) + " " + kind.name().toLowerCase(Locale.ROOT));
      }
    }
    return present.isEmpty() ? "" : " (" + String.join(", ", present) + ")";
  }

  private static String line(String label, String text) {
    return String.format(Locale.ROOT, "  %-21s%s", label, text);
  }
}
