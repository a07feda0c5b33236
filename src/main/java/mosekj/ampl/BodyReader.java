package mosekj.ampl;

import java.util.Arrays;
import java.util.List;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Rows;

/** Reads the segments of a .nl file, in any order, and checks that none is missing or repeated. */
final class BodyReader {
  private static final int UNREAD = -2;

  private final NlHeader header;
  private final Tokens tokens;
  private final GraphBuilder graph = new GraphBuilder();
  private final DefinedVariables defined;
  private final ExpressionReader expressions;
  private final LinearParts linear;
  private final Annotations annotations;
  private final Bounds rowBounds;
  private final Bounds variableBounds;
  private final Costs costs;
  private final int[] rowNodes;
  private final int[] logicalNodes;
  private final int[] objectiveNodes;
  private final boolean[] maximize;
  private boolean sawColumnCounts;

  BodyReader(NlHeader header, Tokens tokens) {
    this.header = header;
    this.tokens = tokens;
    defined = new DefinedVariables(header, graph);
    expressions = new ExpressionReader(header, tokens, graph, defined);
    linear = new LinearParts(header);
    annotations = new Annotations(header, tokens);
    rowBounds = new Bounds('r', header);
    variableBounds = new Bounds('b', header);
    costs = new Costs(header, tokens);
    rowNodes = unread(header.rows());
    logicalNodes = unread(header.logicals());
    objectiveNodes = unread(header.objectives());
    maximize = new boolean[header.objectives()];
  }

  Model read(List<String> cautions) {
    for (int letter = tokens.letter(); letter != Tokens.END; letter = tokens.letter()) {
      readSegment(letter);
    }
    checkComplete();
    int[] start = linear.finish(tokens);
    Graph ordered = orderedGraph();
    costs.checkComplete(ordered, objectiveNodes, cautions);
    boolean[] integer = header.integers().flags(header.variables());
    return new Model(
        new Columns(variableBounds.lower, variableBounds.upper, integer),
        new Rows(
            rowBounds.lower,
            rowBounds.upper,
            start,
            linear.column(),
            linear.value(),
            rowNodes,
            rowBounds.complement),
        logicalNodes,
        costs.objectives(maximize, objectiveNodes),
        ordered,
        annotations.suffixes(),
        annotations.start(),
        Names.NONE);
  }

  private void readSegment(int letter) {
    switch (letter) {
      case 'C' -> readRow();
      case 'L' -> readLogical();
      case 'O' -> readObjective();
      case 'V' -> defined.read(tokens, expressions);
      case 'F' -> expressions.declareFunction();
      case 'J' -> linear.read(tokens);
      case 'G' -> costs.read();
      case 'r' -> rowBounds.read(tokens);
      case 'b' -> variableBounds.read(tokens);
      case 'k', 'K' -> skipColumnCounts();
      case 'S' -> annotations.readSuffix();
      case 'x' -> annotations.readPrimal();
      case 'd' -> annotations.readDual();
      default -> throw tokens.unexpected(letter, "the letter of a segment");
    }
  }

  private void readRow() {
    int row = unreadIndex('C', rowNodes, "constraint");
    tokens.endLine();
    rowNodes[row] = expressions.readOptional();
  }

  private void readLogical() {
    int index = unreadIndex('L', logicalNodes, "logical constraint");
    tokens.endLine();
    logicalNodes[index] = expressions.read();
  }

  private void readObjective() {
    int index = unreadIndex('O', objectiveNodes, "objective");
    maximize[index] = tokens.integer() != 0;
    tokens.endLine();
    objectiveNodes[index] = expressions.readOptional();
  }

  private int unreadIndex(char letter, int[] nodes, String kind) {
    int index = tokens.index(nodes.length, kind);
    if (nodes[index] != UNREAD) {
      throw tokens.error("segment " + letter + index + " is repeated");
    }
    return index;
  }

  /** The model is kept by rows, which have no use for these. */
  private void skipColumnCounts() {
    if (sawColumnCounts) {
      throw tokens.error("segment k is repeated");
    }
    sawColumnCounts = true;
    int count = tokens.count();
    if (count != Math.max(header.variables() - 1, 0)) {
      throw tokens.error(
          "segment k has " + count + " entries for " + header.variables() + " variables");
    }
    tokens.endLine();
    for (int k = 0; k < count; k++) {
      tokens.integer();
      tokens.endLine();
    }
  }

  private void checkComplete() {
    defined.checkComplete(tokens);
    checkAllRead('C', rowNodes);
    checkAllRead('L', logicalNodes);
    checkAllRead('O', objectiveNodes);
    rowBounds.checkComplete(tokens);
    variableBounds.checkComplete(tokens);
  }

  private void checkAllRead(char letter, int[] nodes) {
    for (int index = 0; index < nodes.length; index++) {
      if (nodes[index] == UNREAD) {
        throw tokens.missing("segment " + letter + index);
      }
    }
  }

  private Graph orderedGraph() {
    if (!defined.usedEarly()) {
      return graph.build();
    }
    var renumbering = new Renumbering(graph.build(), defined, tokens);
    renumbering.translate(rowNodes);
    renumbering.translate(logicalNodes);
    renumbering.translate(objectiveNodes);
    return renumbering.graph();
  }

  private static int[] unread(int count) {
    int[] nodes = new int[count];
    Arrays.fill(nodes, UNREAD);
    return nodes;
  }
}
