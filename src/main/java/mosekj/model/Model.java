package mosekj.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's problem. Its arrays are shared with the tasks made from it and are never written to.
 *
 * @param logicals the nodes that must be true
 */
public record Model(
    Columns columns,
    Rows rows,
    int[] logicals,
    List<Objective> objectives,
    Graph graph,
    List<Suffix> suffixes,
    Start start,
    Names names) {

  /** The objective of an index, or {@link Objective#NONE} for -1. */
  public Objective objective(int index) {
    return index < 0 ? Objective.NONE : objectives.get(index);
  }

  /** The suffixes that still apply when rows or objectives change; SOS sets are among them. */
  public List<Suffix> variableSuffixes() {
    return suffixes.stream().filter(suffix -> suffix.kind() == Suffix.Kind.VARIABLE).toList();
  }

  public @Nullable Suffix suffix(Suffix.Kind kind, String name) {
    for (Suffix suffix : suffixes) {
      if (suffix.kind() == kind && suffix.name().equals(name)) {
        return suffix;
      }
    }
    return null;
  }

  public Model withColumns(Columns other) {
    return new Model(other, rows, logicals, objectives, graph, suffixes, start, names);
  }

  public Model withRows(Rows other) {
    return new Model(columns, other, logicals, objectives, graph, suffixes, start, names);
  }

  public Model withSuffixes(List<Suffix> other) {
    return new Model(columns, rows, logicals, objectives, graph, other, start, names);
  }

  public Model withStart(Start other) {
    return new Model(columns, rows, logicals, objectives, graph, suffixes, other, names);
  }

  public Model withNames(Names other) {
    return new Model(columns, rows, logicals, objectives, graph, suffixes, start, other);
  }
}
