package mosekj.ampl.segments;

import java.util.Arrays;
import java.util.List;
import mosekj.ampl.NlException;
import mosekj.ampl.NlHeader;
import mosekj.ampl.tokens.Tokens;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Rows;
import org.jspecify.annotations.Nullable;

/** Reads the segments of a .nl file, in any order, and checks that none is missing or repeated. */
public final class BodyReader {
  private static final int UNREAD = -2;

  private final NlHeader header;
  private final Tokens tokens;
  private final GraphBuilder graph = new GraphBuilder();
  private final DefinedVariables defined;
  private final ExpressionReader expressions;
  private final LinearSegments linear;
  private final JacobianSegments.Cursor cursor;
  private final SuffixSegments annotations;
  private final int[] rowNodes;
  private final int[] logicalNodes;
  private final int[] objectiveNodes;
  private final boolean[] maximize;

  public BodyReader(NlHeader header, Tokens tokens) {
    this.header = header;
    this.tokens = tokens;
    defined = new DefinedVariables(header, graph);
    expressions = new ExpressionReader(header, tokens, graph, defined);
    linear = new LinearSegments(header);
    cursor = linear.rows.cursor();
    annotations = new SuffixSegments(header, tokens);
    rowNodes = unread(header.rows());
    logicalNodes = unread(header.logicals());
    objectiveNodes = unread(header.objectives());
    maximize = new boolean[header.objectives()];
  }

  public Model read(List<String> cautions) {
    for (int letter = tokens.letter(); letter != Tokens.END; letter = tokens.letter()) {
      readSegment(letter);
    }
    return model(cautions);
  }

  /** Shares a text file with a second thread. Null if anything is amiss, whatever the cause. */
  public @Nullable Model readFromBothEnds(int blockSize, List<String> cautions) {
    var tail = new TailReader(tokens.source, linear, blockSize);
    tail.claimFrom(tokens.position());
    tail.start();
    try {
      long stop;
      try {
        stop = readUntilMet(tail);
      } finally {
        tail.dismiss();
      }
      return tail.meets(stop, cursor.next()) ? model(cautions) : null;
    } catch (NlException e) {
      return null;
    }
  }

  private long readUntilMet(TailReader tail) {
    long claimed = 0;
    for (int letter = tokens.letter(); letter != Tokens.END; letter = tokens.letter()) {
      long start = tokens.position() - 1;
      claimed = start < claimed ? claimed : tail.claimFrom(start);
      if (start >= claimed) {
        return start;
      }
      readSegment(letter);
    }
    return tokens.source.length();
  }

  private Model model(List<String> cautions) {
    checkComplete();
    int[] start = linear.rows.finish(tokens);
    Graph ordered = orderedGraph();
    linear.costs.checkComplete(tokens, ordered, objectiveNodes, cautions);
    boolean[] integer = header.integers().flags(header.variables());
    return new Model(
        new Columns(linear.variableBounds.lower, linear.variableBounds.upper, integer),
        new Rows(
            linear.rowBounds.lower,
            linear.rowBounds.upper,
            start,
            linear.rows.column(),
            linear.rows.value(),
            rowNodes,
            linear.rowBounds.complement),
        logicalNodes,
        linear.costs.objectives(maximize, objectiveNodes),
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
      case 'S' -> annotations.readSuffix();
      case 'x' -> annotations.readPrimal();
      case 'd' -> annotations.readDual();
      default -> linear.read(letter, tokens, cursor);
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

  private void checkComplete() {
    defined.checkComplete(tokens);
    checkAllRead('C', rowNodes);
    checkAllRead('L', logicalNodes);
    checkAllRead('O', objectiveNodes);
    linear.rowBounds.checkComplete(tokens);
    linear.variableBounds.checkComplete(tokens);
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
