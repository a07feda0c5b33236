package mosekj.convert.dag;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mosekj.convert.scalar.Reals;
import mosekj.model.Names;

/** Spells a node for a message, with the user's names, and cut short if it is long. */
public record DagPrinter(Dag dag, Names names) {
  private static final int DEPTH = 6;
  private static final int MOST_ITEMS = 4;
  private static final int LONGEST = 160;

  public String print(int node) {
    String text = print(node, DEPTH);
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
  }

  private String print(int node, int depth) {
    if (depth == 0 && node >= dag.variables()) {
      return "...";
    }
    int next = depth - 1;
    return switch (dag.kind(node)) {
      case VARIABLE -> names.variable(node);
      case SUM -> sum(node, next);
      case PRODUCT -> product(node, next);
      case FUNCTION -> call(dag.function(node).op().symbol(), node, next);
      case LE -> print(dag.argument(node), next) + " <= 0";
      case EQ -> print(dag.argument(node), next) + " == 0";
      case HELD, PINNED, ALIAS, FRESH -> operand(dag.argument(node), next);
      case BIT -> "digit" + (int) dag.constant(node);
      case ABS, MAX, PIECEWISE, FLOOR, IF, NOT, AND, OR, ALLDIFF, UNSUPPORTED ->
          call(dag.kind(node).name().toLowerCase(Locale.ROOT), node, next);
    };
  }

  private String sum(int node, int depth) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < Math.min(dag.count(node), MOST_ITEMS); k++) {
      double size = Math.abs(dag.weight(node, k));
      String term = operand(dag.child(node, k), depth);
      text.append(sign(dag.weight(node, k), k == 0));
      text.append(
          size == 1
              ? term
              : Reals.text(size) + (term.startsWith("1/") ? term.substring(1) : "*" + term));
    }
    if (dag.count(node) > MOST_ITEMS) {
      text.append(" + ...");
    } else if (dag.constant(node) != 0 || dag.count(node) == 0) {
      text.append(sign(dag.constant(node), dag.count(node) == 0));
      text.append(Reals.text(Math.abs(dag.constant(node))));
    }
    return text.toString();
  }

  private static String sign(double number, boolean first) {
    return number < 0 ? (first ? "-" : " - ") : (first ? "" : " + ");
  }

  private String product(int node, int depth) {
    List<String> above = new ArrayList<>();
    StringBuilder below = new StringBuilder();
    for (int k = 0; k < Math.min(dag.count(node), MOST_ITEMS); k++) {
      int base = dag.child(node, k);
      double size = Math.abs(dag.weight(node, k));
      String text =
          dag.kind(base) == NodeKind.PRODUCT
              ? "(" + print(base, depth) + ")"
              : operand(base, depth);
      String factor =
          size == 0.5
              ? "sqrt(" + print(base, depth) + ")"
              : size == 1 ? text : text + "^" + Reals.text(size);
      if (dag.weight(node, k) > 0) {
        above.add(factor);
      } else {
        below.append('/').append(factor);
      }
    }
    return (above.isEmpty() ? "1" : String.join("*", above))
        + below
        + (dag.count(node) > MOST_ITEMS ? "*..." : "");
  }

  private String operand(int node, int depth) {
    NodeKind kind = dag.kind(node);
    boolean loose = kind == NodeKind.SUM || kind == NodeKind.LE || kind == NodeKind.EQ;
    return loose ? "(" + print(node, depth) + ")" : print(node, depth);
  }

  private String call(String name, int node, int depth) {
    List<String> arguments = new ArrayList<>();
    for (int k = 0; k < Math.min(dag.count(node), MOST_ITEMS); k++) {
      arguments.add(print(dag.child(node, k), depth));
    }
    return name
        + "("
        + String.join(", ", arguments)
        + (dag.count(node) > MOST_ITEMS ? ", ...)" : ")");
  }
}
