package mosekj.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import mosekj.option.Option;
import mosekj.option.OptionException;
import mosekj.option.OptionParser;
import mosekj.option.OptionRegistry;
import mosekj.option.Secrets;

/** A Jazzer target: any text is either accepted as options or gets a mistake of one line. */
public final class OptionFuzzer {
  private static final OptionRegistry REGISTRY = Catalogue.registry();
  private static final List<Option<?>> OPTIONS = REGISTRY.all();

  /** No name leads to this option, so no input opens a file. */
  private static final Option<String> FILE_OPTION = Option.text("unregistered");

  private OptionFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String text = withNames(new String(data, UTF_8));
    var variable = new OptionParser(REGISTRY, FILE_OPTION, new Secrets());
    variable.readVariable("mosek_options", text);
    check(variable);
    var commandLine = new OptionParser(REGISTRY, FILE_OPTION, new Secrets());
    commandLine.readWords(List.of(text.split("\0", -1)));
    check(commandLine);
  }

  /** Mutation would seldom spell an option, so "$" and two characters stand for one. */
  private static String withNames(String text) {
    var named = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) == '$' && at + 2 < text.length()) {
        int number = 128 * text.charAt(at + 1) + text.charAt(at + 2);
        named.append(OPTIONS.get(number % OPTIONS.size()).name());
        at += 3;
      } else {
        named.append(text.charAt(at++));
      }
    }
    return named.toString();
  }

  private static void check(OptionParser parser) {
    List<String> lines = new ArrayList<>(parser.echo());
    try {
      parser.requireNoMistake();
    } catch (OptionException mistake) {
      lines.add(String.valueOf(mistake.getMessage()));
    }
    for (String line : lines) {
      if (line.lines().count() != 1) {
        throw new AssertionError("not one line: " + line);
      }
    }
  }
}
