package mosekj.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.ampl.tokens.MemorySource;
import mosekj.ampl.tokens.Source;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Rows;
import mosekj.model.Suffix;

/** Small .nl texts, and a model as text to compare. In a body, "|" stands for a line end. */
public final class NlSamples {
  static final String HEADER =
      """
      g3 1 1 0
       4 3 2 0 1 1
       1 1 1 0 0 0
       0 0
       2 2 2
       0 1 0 1
       1 0 1 0 0
       5 3
       0 0
       2 0 0 0 0
      """;

  /** One of each segment. */
  static final List<String> SEGMENTS =
      List.of(
          "F0 1 -1 gamma",
          "S0 2 sosno|0 1|3 -2",
          "S5 1 weight|3 0.25",
          "V4 2 0|0 2.5|1 -1|o43|v0",
          "V5 0 0|o2|v4|v4",
          "C0|o54|3|v5|s-3|l70000",
          "C1|n0",
          "C2|n1.5",
          "L0|o23|f0 2|h3:a#b|v1|n1e30",
          "O0 0|o64|2|n-1|n0.5|n2|v4",
          "O1 1|n0",
          "d1|1 -0.75",
          "x2|0 0.1|3 1",
          "r|0 -1 12.125|4 3|5 1 3",
          "b|2 0.5|3|1 7|0 0 1",
          "k3|2|3|4",
          "J0 2|0 0|1 0",
          "J1 2|0 0.30000000000000004|3 -4",
          "J2 1|2 1",
          "G0 2|0 1|1 0",
          "G1 1|2 6");

  static final String EVERYTHING = HEADER + lines(SEGMENTS);

  private NlSamples() {}

  static String lines(List<String> segments) {
    return String.join("|", segments).replace('|', '\n') + "\n";
  }

  /** A model of three free variables whose objective is this expression. */
  public static String objective(String expression) {
    return lines(
        List.of(
            "g3 1 1 0|3 0 1|0 1|0 0|0 3 0|0 0 0 1|0 0 0 0 0|0 0|0 0|0 0 0 0 0|O0 0",
            expression,
            "b|3|3|3"));
  }

  public static NlFile open(byte[] bytes) {
    return new NlFile(Source.decoded(new MemorySource("m.nl", bytes)));
  }

  static Model read(byte[] bytes) {
    return open(bytes).readModel();
  }

  public static Model read(String text) {
    return read(text.getBytes(UTF_8));
  }

  public static String describe(Model model) {
    List<String> lines = new ArrayList<>();
    Graph graph = model.graph();
    for (int j = 0; j < model.columns().count(); j++) {
      String kind = model.columns().integer()[j] ? "integer " : "real ";
      lines.add(kind + model.columns().lower()[j] + " " + model.columns().upper()[j]);
    }
    Rows rows = model.rows();
    for (int i = 0; i < rows.count(); i++) {
      String body =
          terms(rows.column(), rows.value(), rows.start()[i], rows.start()[i + 1])
              + print(graph, rows.expression()[i]);
      String complement = rows.complement()[i] < 0 ? "" : " complements x" + rows.complement()[i];
      lines.add(rows.lower()[i] + " <= " + body + " <= " + rows.upper()[i] + complement);
    }
    Arrays.stream(model.logicals()).forEach(node -> lines.add(print(graph, node)));
    for (Objective o : model.objectives()) {
      String linear = terms(o.column(), o.value(), 0, o.column().length);
      lines.add((o.maximize() ? "max " : "min ") + linear + print(graph, o.expression()));
    }
    model.suffixes().stream().map(NlSamples::print).sorted().forEach(lines::add);
    lines.add(Arrays.toString(model.start().primal()) + Arrays.toString(model.start().dual()));
    return String.join("\n", lines) + "\n";
  }

  public static String print(Graph graph, int node) {
    if (node == Graph.NONE) {
      return "none";
    }
    List<String> arguments = new ArrayList<>();
    for (int k = 0; k < graph.argumentCount(node); k++) {
      if (graph.argument(node, k) >= node) {
        throw new AssertionError("node " + node + " comes before its argument");
      }
      arguments.add(print(graph, graph.argument(node, k)));
    }
    return switch (graph.op(node)) {
      case CONSTANT -> String.valueOf(graph.constant(node));
      case VARIABLE -> "x" + graph.variable(node);
      case STRING -> "'" + graph.string(node) + "'";
      default -> graph.op(node) + "(" + String.join(" ", arguments) + ")";
    };
  }

  private static String print(Suffix s) {
    return s.kind() + " " + s.name() + (s.real() ? " real " : " ") + Arrays.toString(s.values());
  }

  private static String terms(int[] column, double[] value, int from, int to) {
    var text = new StringBuilder();
    for (int k = from; k < to; k++) {
      text.append(value[k]).append("*x").append(column[k]).append(" + ");
    }
    return text.toString();
  }

  /** Reads as a large file is read, in blocks of the given size; null if that reader gives up. */
  public static Model readFromBothEnds(NlFile file, int blockSize) {
    return file.readFromBothEnds(blockSize);
  }
}
