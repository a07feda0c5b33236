package mosekj.task;

import java.util.List;

/** Names for a task, as the user spelled them. A list is empty or complete. */
public record Labels(List<String> variables, List<String> rows, String objective) {
  public static final Labels NONE = new Labels(List.of(), List.of(), "");
}
