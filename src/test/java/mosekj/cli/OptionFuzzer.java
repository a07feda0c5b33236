package mosekj.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mosekj.option.Option;
import mosekj.option.OptionException;
import mosekj.option.OptionParser;
import mosekj.option.OptionRegistry;
import mosekj.option.Secrets;

/** A Jazzer target: any text is either accepted as options or gets a mistake of one line. */
public final class OptionFuzzer {
  private static final List<Option<?>> OPTIONS = oneOfEachKind();
  private static final OptionRegistry REGISTRY = new OptionRegistry(OPTIONS);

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

  /** With all options, the search for the nearest name would take nearly all of the time. */
  private static List<Option<?>> oneOfEachKind() {
    Set<List<?>> kinds = new HashSet<>();
    return Catalogue.registry().all().stream()
        .filter(option -> kinds.add(List.of(option.type(), option.isSecret(), option.hasEffect())))
        .toList();
  }

  /** Mutation would seldom spell an option, so "$" and a character stand for one. */
  private static String withNames(String text) {
    var named = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) == '$' && at + 1 < text.length()) {
        named.append(OPTIONS.get(text.charAt(at + 1) % OPTIONS.size()).name());
        at += 2;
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
