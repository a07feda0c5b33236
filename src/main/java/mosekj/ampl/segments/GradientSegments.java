package mosekj.ampl.segments;

import java.util.ArrayList;
import java.util.List;
import mosekj.ampl.NlHeader;
import mosekj.ampl.tokens.Tokens;
import mosekj.model.Graph;
import mosekj.model.Objective;
import mosekj.model.Op;

/** The G segments: the linear terms of the objectives. */
final class GradientSegments {
  private final NlHeader header;
  private final RepeatFinder repeats;
  private final int[][] columns;
  private final double[][] values;
  private long total;

  GradientSegments(NlHeader header) {
    this.header = header;
    repeats = new RepeatFinder(header.variables());
    columns = new int[header.objectives()][];
    values = new double[header.objectives()][];
  }

  /** Reads the rest of a G segment. */
  synchronized void read(Tokens tokens) {
    int index = tokens.index(columns.length, "objective");
    if (columns[index] != null) {
      throw tokens.error("segment G" + index + " is repeated");
    }
    int count = tokens.count();
    long position = tokens.position();
    tokens.endLine();
    columns[index] = new int[count];
    values[index] = new double[count];
    tokens.terms(header.variables(), columns[index], values[index], 0, count);
    int repeated = repeats.find(columns[index], 0, count);
    if (repeated >= 0) {
      throw tokens.errorAt(position, "segment G" + index + " has variable " + repeated + " twice");
    }
    total += count;
  }

  List<Objective> objectives(boolean[] maximize, int[] nodes) {
    List<Objective> objectives = new ArrayList<>();
    for (int k = 0; k < nodes.length; k++) {
      objectives.add(
          columns[k] == null
              ? new Objective(maximize[k], new int[0], new double[0], nodes[k])
              : new Objective(maximize[k], columns[k], values[k], nodes[k]));
    }
    return List.copyOf(objectives);
  }

  /** These segments come last, so only the header's count shows that they were cut off. */
  synchronized void checkComplete(Tokens tokens, Graph graph, int[] nodes, List<String> cautions) {
    long claimed = header.objectiveTerms();
    if (header.logicals() > 0) {
      checkBesideLogicals(tokens, graph, nodes, cautions);
    } else if (total < claimed) {
      throw tokens.missing((claimed - total) + " of the terms that the header claims for G");
    } else if (total > claimed) {
      throw tokens.error("the G segments have more than the header's " + claimed + " terms");
    }
  }

  /** AMPL miscounts here, so from AMPL a constant objective and a cut one look the same. */
  private void checkBesideLogicals(Tokens tokens, Graph graph, int[] nodes, List<String> cautions) {
    int last = nodes.length - 1;
    if (last < 0 || columns[last] != null || total >= header.objectiveTerms()) {
      return;
    }
    boolean constant = nodes[last] == Graph.NONE || graph.op(nodes[last]) == Op.CONSTANT;
    if (!constant || !header.commented()) {
      throw tokens.missing("segment G" + last);
    }
    cautions.add(
        tokens.source.name()
            + " has no terms for its last objective; unless that is a constant, the file was cut"
            + " short");
  }
}
