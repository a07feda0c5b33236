package mosekj.cli.corpus.baseline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads the head of the file that tech:writesolution wrote, and leaves the values unread. */
public final class ChildAnswer {
  /** A crash that the driver caught has the code of any other failure. */
  private static final String CRASHED = "the engine crashed";

  private ChildAnswer() {}

  public static ModelAnswer read(Path file, UnaryOperator<String> wording) throws IOException {
    try {
      JsonMembers head = JsonMembers.read(file, Set.of("objectives", "variables", "constraints"));
      String message = wording.apply(head.text("message"));
      Fate fate = Fate.of(ModelAnswer.codeIn(head));
      return ModelAnswer.from(
          head,
          fate == Fate.FAILURE && message.startsWith(CRASHED) ? Fate.CRASH : fate,
          head.object("gap").number("bound"),
          message);
    } catch (JsonMembers.Damage e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
