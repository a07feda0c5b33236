package mosekj.solve.export;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.text.Words;

/** Spells out a model's expressions in full, however deep. Defined variables appear by name. */
public final class GraphPrinter {
  private final Model model;
  private final Graph graph;
  private final IntList defined = new IntArrayList();
  private final Int2IntMap definedIndex = new Int2IntOpenHashMap();

  public GraphPrinter(Model model) {
    this.model = model;
    graph = model.graph();
    for (int node = 0; node < graph.size(); node++) {
      if (graph.op(node) == Op.DEFINED) {
        definedIndex.put(node, defined.size());
        defined.add(node);
      }
    }
  }

  int definedCount() {
    return defined.size();
  }

  static String definedName(int index) {
    return "_sdvar[" + (index + 1) + "]";
  }

  String definition(int index) {
    return of(graph.argument(defined.getInt(index), 0));
  }

  /** Linear terms, then an expression if there is one. */
  String sum(int[] column, double[] value, int from, int to, int expression) {
    StringBuilder text = new StringBuilder();
    for (int k = from; k < to; k++) {
      if (value[k] != 0) {
        text.append(text.isEmpty() ? "" : " + ").append(number(value[k]));
        text.append('*').append(model.names().variable(column[k]));
      }
    }
    if (expression != Graph.NONE) {
      text.append(text.isEmpty() ? "" : " + ").append(of(expression));
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  static String number(double value) {
    return Words.number(value, 15);
  }

  public String of(int root) {
    StringBuilder text = new StringBuilder();
    IntArrayList nodes = IntArrayList.of(root);
    IntArrayList positions = IntArrayList.of(0);
    while (!nodes.isEmpty()) {
      int node = nodes.popInt();
      int position = positions.popInt();
      Op op = graph.op(node);
      if (op.arity() == 0 || op == Op.DEFINED) {
        text.append(leaf(node));
        continue;
      }
      if (position == 0) {
        text.append(isInfix(op) ? "" : op.symbol()).append('(');
      }
      if (position == graph.argumentCount(node)) {
        text.append(')');
        continue;
      }
      text.append(position == 0 ? "" : separator(op));
      nodes.push(node);
      positions.push(position + 1);
      nodes.push(graph.argument(node, position));
      positions.push(0);
    }
    return text.toString();
  }

  private String leaf(int node) {
    return switch (graph.op(node)) {
      case CONSTANT -> number(graph.constant(node));
      case VARIABLE -> model.names().variable(graph.variable(node));
      case STRING -> "'" + graph.string(node) + "'";
      default -> definedName(definedIndex.get(node));
    };
  }

  private static String separator(Op op) {
    if (!isInfix(op)) {
      return ", ";
    }
    return op == Op.SUM ? " + " : " " + op.symbol() + " ";
  }

  private static boolean isInfix(Op op) {
    return switch (op) {
      case PLUS, MINUS, TIMES, DIVIDE, POWER, SUM, MOD, INT_DIVIDE, LESS -> true;
      case LT, LE, EQ, GE, GT, NE, AND, OR, IFF -> true;
      default -> false;
    };
  }
}
