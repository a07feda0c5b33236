package mosekj.convert.transform;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.TermList;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Op;

/**
 * Collects the body of a row or an objective of a {@link DerivedModel}. Variables become linear
 * terms, so that a row with nothing else is a linear row.
 */
public final class Body {
  private final GraphBuilder graph;
  private final TermList linear = new TermList();
  private final IntArrayList addends = new IntArrayList(1);
  private double constant;

  Body(GraphBuilder graph) {
    this.graph = graph;
  }

  public Body addConstant(double number) {
    constant += number;
    return this;
  }

  /** A column may be given more than once. */
  public Body addColumn(double coefficient, int column) {
    linear.add(column, coefficient);
    return this;
  }

  /** Adds a multiple of a node of the derived model's graph. */
  public Body addExpression(double weight, int node) {
    switch (graph.op(node)) {
      case CONSTANT -> addConstant(weight * graph.constantOf(node));
      case VARIABLE -> addColumn(weight, graph.variableOf(node));
      default ->
          addends.add(weight == 1 ? node : graph.node(Op.TIMES, graph.constant(weight), node));
    }
    return this;
  }

  /** The linear terms, with each column once. */
  TermList linearTerms() {
    linear.sort();
    int kept = 0;
    for (int k = 0; k < linear.size; k++) {
      if (kept > 0 && linear.node[kept - 1] == linear.node[k]) {
        linear.weight[kept - 1] += linear.weight[k];
      } else {
        linear.node[kept] = linear.node[k];
        linear.weight[kept++] = linear.weight[k];
      }
    }
    linear.size = kept;
    return linear;
  }

  /** All but the linear terms, as a node of the graph or {@link Graph#NONE}. */
  int expression() {
    if (constant == 0 && addends.size() == 1) {
      return addends.getInt(0);
    }
    IntArrayList all = new IntArrayList(addends);
    if (constant != 0) {
      all.add(graph.constant(constant));
    }
    if (all.size() < 2) {
      return all.isEmpty() ? Graph.NONE : all.getInt(0);
    }
    return graph.node(Op.SUM, all.toIntArray());
  }
}
