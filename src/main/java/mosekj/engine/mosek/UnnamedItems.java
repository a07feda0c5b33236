package mosekj.engine.mosek;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mosekj.task.Labels;

/** Puts the user's names into MOSEK's errors about a task that was loaded without them. */
final class UnnamedItems {
  private static final Pattern ITEM =
      Pattern.compile("([Vv]ariable|[Cc]onstraint) ''( ?\\((\\d{1,9})\\))");

  private UnnamedItems() {}

  static String named(String message, Labels labels) {
    return ITEM.matcher(message).replaceAll(item -> Matcher.quoteReplacement(named(item, labels)));
  }

  private static String named(MatchResult item, Labels labels) {
    List<String> names = item.group(1).endsWith("ariable") ? labels.variables() : labels.rows();
    int index = Integer.parseInt(item.group(3));
    return index < names.size()
        ? item.group(1) + " '" + names.get(index) + "'" + item.group(2)
        : item.group();
  }
}
