package mosekj.model;

import java.util.List;

/** The user's names. A list is empty when unknown; AMPL's generic names then stand in. */
public record Names(
    List<String> variables, List<String> rows, List<String> logicals, List<String> objectives) {
  public static final Names NONE = new Names(List.of(), List.of(), List.of(), List.of());

  public boolean isEmpty() {
    return variables.isEmpty() && rows.isEmpty() && logicals.isEmpty() && objectives.isEmpty();
  }

  public String variable(int index) {
    return name(variables, "_svar", index);
  }

  public String row(int index) {
    return name(rows, "_scon", index);
  }

  public String logical(int index) {
    return name(logicals, "_slogcon", index);
  }

  public String objective(int index) {
    return name(objectives, "_sobj", index);
  }

  private static String name(List<String> given, String generic, int index) {
    return index < given.size() ? given.get(index) : generic + "[" + (index + 1) + "]";
  }
}
