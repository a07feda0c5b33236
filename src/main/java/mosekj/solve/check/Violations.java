package mosekj.solve.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mosekj.text.Words;
import org.jspecify.annotations.Nullable;

/** The violations that a check found: for each kind of item, how many, and the worst few. */
public final class Violations {
  private static final int NAMED = 3;

  /**
   * One item that fails.
   *
   * @param amount by how much; infinite if the item has no value, 0 if it is just false
   * @param scaled the amount relative to the item's terms, where those exceed 1
   */
  public record Violation(String name, double amount, double scaled) {
    public String text() {
      if (amount == 0) {
        return name + " is false";
      }
      return name
          + (Double.isFinite(amount) ? " by " + Words.amount(amount) : " cannot be evaluated");
    }
  }

  private static final class Group {
    int count;
    final List<Violation> worst = new ArrayList<>();
  }

  private final Map<String, Group> groups = new LinkedHashMap<>();
  private @Nullable Violation worst;
  private boolean gross;
  private boolean infeasible;

  /** Records an item that misses its bounds by an amount, which is NaN if it has no value. */
  void add(String kind, String name, double amount, double size, boolean isGross) {
    double miss = Double.isFinite(amount) ? amount : Double.POSITIVE_INFINITY;
    add(
        kind,
        new Violation(name, miss, size > 1 && Double.isFinite(size) ? miss / size : miss),
        isGross);
  }

  /** Records a condition that is false. */
  void addFalse(String kind, String name, boolean isGross) {
    add(kind, new Violation(name, 0, 1), isGross);
  }

  private void add(String kind, Violation violation, boolean isGross) {
    Group group = groups.get(kind);
    if (group == null) {
      group = new Group();
      groups.put(kind, group);
    }
    group.count++;
    int place = group.worst.size();
    while (place > 0 && group.worst.get(place - 1).scaled() < violation.scaled()) {
      place--;
    }
    group.worst.add(place, violation);
    if (group.worst.size() > NAMED) {
      group.worst.remove(NAMED);
    }
    if (worst == null || violation.scaled() > worst.scaled()) {
      worst = violation;
    }
    gross |= isGross;
  }

  /** Marks the end of the model's own bounds and constraints, which are tested first. */
  void endConstraints() {
    infeasible = !isEmpty();
  }

  /** Whether the point breaks a bound or constraint, as against only missing the objective. */
  public boolean breakConstraints() {
    return infeasible;
  }

  public boolean isEmpty() {
    return groups.isEmpty();
  }

  /** Whether something is too far off to be put down to an engine's tolerances. */
  public boolean isGross() {
    return gross;
  }

  public @Nullable Violation worst() {
    return worst;
  }

  public boolean isMilderThan(Violations other) {
    if (gross != other.gross) {
      return other.gross;
    }
    return other.worst != null && (worst == null || worst.scaled() < other.worst.scaled());
  }

  /** One line for each kind, such as "2 rows: a by 0.1, b by 0.02". */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, Group> entry : groups.entrySet()) {
      Group group = entry.getValue();
      List<String> texts = new ArrayList<>();
      for (Violation violation : group.worst) {
        texts.add(violation.text());
      }
      String more = group.count > NAMED ? ", ..." : "";
      lines.add(Words.count(group.count, entry.getKey()) + ": " + String.join(", ", texts) + more);
    }
    return lines;
  }
}
