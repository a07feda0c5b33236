package mosekj.ampl.segments;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.ampl.tokens.Tokens;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Op;

/** Copies a graph so that each defined variable comes before its users, and finds circles. */
final class Renumbering {
  private static final int UNSEEN = -1;
  private static final int OPEN = -2;

  private final Graph old;
  private final DefinedVariables defined;
  private final Tokens tokens;
  private final GraphBuilder copy = new GraphBuilder();
  private final int[] numbers;

  /** The path of the search, and for each node on it the argument to visit next. */
  private final IntArrayList path = new IntArrayList();

  private final IntArrayList nextArgument = new IntArrayList();

  Renumbering(Graph old, DefinedVariables defined, Tokens tokens) {
    this.old = old;
    this.defined = defined;
    this.tokens = tokens;
    numbers = new int[old.size()];
    Arrays.fill(numbers, UNSEEN);
    for (int node = 0; node < numbers.length; node++) {
      visit(node);
      while (!path.isEmpty()) {
        step();
      }
    }
  }

  Graph graph() {
    return copy.build();
  }

  /** Replaces nodes of the old graph by their copies. */
  void translate(int[] nodes) {
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = nodes[k] == Graph.NONE ? Graph.NONE : numbers[nodes[k]];
    }
  }

  private void visit(int node) {
    if (numbers[node] == OPEN) {
      throw defined.circular(tokens, old.variable(lastPlaceholder()));
    }
    if (numbers[node] == UNSEEN) {
      numbers[node] = OPEN;
      path.add(node);
      nextArgument.add(0);
    }
  }

  private void step() {
    int top = path.size() - 1;
    int node = path.getInt(top);
    int position = nextArgument.set(top, nextArgument.getInt(top) + 1);
    int definition = defined.definitionOf(old, node);
    if (position < old.argumentCount(node)) {
      visit(old.argument(node, position));
    } else if (definition != Graph.NONE && position == 0) {
      visit(definition);
    } else {
      numbers[node] = definition == Graph.NONE ? copyOf(node) : numbers[definition];
      path.size(top);
      nextArgument.size(top);
    }
  }

  /** Only a placeholder leads upwards, so every circle has one. */
  private int lastPlaceholder() {
    int k = path.size() - 1;
    while (old.op(path.getInt(k)) != Op.VARIABLE) {
      k--;
    }
    return path.getInt(k);
  }

  private int copyOf(int node) {
    return switch (old.op(node)) {
      case CONSTANT -> copy.constant(old.constant(node));
      case VARIABLE -> copy.variable(old.variable(node));
      case STRING -> copy.string(old.string(node));
      default -> {
        int[] arguments = new int[old.argumentCount(node)];
        for (int k = 0; k < arguments.length; k++) {
          arguments[k] = numbers[old.argument(node, k)];
        }
        yield copy.node(old.op(node), arguments);
      }
    };
  }
}
