package mosekj.ampl.segments;

import java.util.Arrays;
import mosekj.ampl.NlException;
import mosekj.ampl.NlHeader;
import mosekj.ampl.tokens.Tokens;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Op;

/**
 * The V segments. A defined variable that is used before its segment is first entered as a variable
 * beyond the model's own; {@link Renumbering} then puts its definition there.
 */
final class DefinedVariables {
  private final GraphBuilder graph;
  private final int variables;
  private final int[] nodes;
  private final long[] positions;
  private boolean usedEarly;

  DefinedVariables(NlHeader header, GraphBuilder graph) {
    this.graph = graph;
    variables = header.variables();
    nodes = new int[header.definedVariables()];
    positions = new long[nodes.length];
    Arrays.fill(nodes, Graph.NONE);
  }

  /** The node of the defined variable with this index among the defined ones. */
  int node(int index) {
    if (nodes[index] != Graph.NONE) {
      return nodes[index];
    }
    usedEarly = true;
    return graph.variable(variables + index);
  }

  /** Reads the rest of a V segment: linear terms plus an expression. */
  void read(Tokens tokens, ExpressionReader expressions) {
    int references = variables + nodes.length;
    int index = tokens.index(references, "defined variable") - variables;
    if (index < 0 || nodes[index] != Graph.NONE) {
      String problem = index < 0 ? " redefines an ordinary variable" : " is repeated";
      throw tokens.error("segment V" + (variables + index) + problem);
    }
    positions[index] = tokens.position();
    int count = tokens.count();
    tokens.integer(); // Where it is used.
    tokens.endLine();
    int[] terms = new int[count + 1];
    for (int k = 0; k < count; k++) {
      int variable = expressions.reference(tokens.index(references, "variable"));
      terms[k] = graph.node(Op.TIMES, graph.constant(tokens.finiteReal()), variable);
      tokens.endLine();
    }
    terms[count] = count == 0 ? expressions.read() : expressions.readOptional();
    count += terms[count] == Graph.NONE ? 0 : 1;
    int body = count == 1 ? terms[0] : graph.node(Op.SUM, terms, 0, count);
    nodes[index] = graph.node(Op.DEFINED, body);
  }

  boolean usedEarly() {
    return usedEarly;
  }

  /** The definition that a node stands in for, or {@link Graph#NONE} if it is no placeholder. */
  int definitionOf(Graph built, int node) {
    boolean placeholder = built.op(node) == Op.VARIABLE && built.variable(node) >= variables;
    return placeholder ? nodes[built.variable(node) - variables] : Graph.NONE;
  }

  NlException circular(Tokens tokens, int column) {
    return tokens.errorAt(
        positions[column - variables],
        "defined variable V" + column + " uses itself, directly or through others");
  }

  void checkComplete(Tokens tokens) {
    for (int index = 0; index < nodes.length; index++) {
      if (nodes[index] == Graph.NONE) {
        throw tokens.missing("segment V" + (variables + index));
      }
    }
  }
}
