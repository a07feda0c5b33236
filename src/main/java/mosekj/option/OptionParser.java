package mosekj.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads assignments from environment variables, option files and command-line words; a later one
 * wins. After a mistake it reads the remaining sources in silence, since they may say how the
 * mistake is to be reported (tech:wantsol, tech:timing).
 */
public final class OptionParser {
  /** An integer option with a wider range is a count or a mask, and needs its value spelt out. */
  private static final int WIDEST_SWITCH = 15;

  private static final int DEEPEST_NESTING = 32;
  private static final char UNDECODABLE = '\uFFFD';

  private final OptionRegistry registry;
  private final Option<String> fileOption;
  private final Secrets secrets;
  private final List<String> echo = new ArrayList<>();
  private final List<Path> openFiles = new ArrayList<>();
  private Options options = Options.DEFAULTS;
  private @Nullable OptionException firstMistake;
  private boolean afterSecret;

  /**
   * Starts from the defaults.
   *
   * @param fileOption the option whose value is a file of further options
   * @param secrets learns the access tokens that pass by
   */
  public OptionParser(OptionRegistry registry, Option<String> fileOption, Secrets secrets) {
    this.registry = registry;
    this.fileOption = fileOption;
    this.secrets = secrets;
  }

  /** What has been assigned so far. */
  public Options options() {
    return options;
  }

  /** A line for each change and each {@code name=?}, up to the first mistake. */
  public List<String> echo() {
    List<String> lines = new ArrayList<>();
    for (String line : echo) {
      lines.add(secrets.hide(line));
    }
    return lines;
  }

  /** Throws the first mistake, if there was one. */
  public void requireNoMistake() {
    if (firstMistake != null) {
      throw firstMistake;
    }
  }

  /** Reads the value of the named environment variable. */
  public void readVariable(String name, String value) {
    read(value, false, name);
  }

  /** Reads command-line words. In a word, an unquoted text value runs to the end. */
  public void readWords(List<String> words) {
    int next = 0;
    while (next < words.size()) {
      String assignment = words.get(next++);
      while (next < words.size() && continues(assignment, words.get(next))) {
        assignment = assignment + " " + words.get(next++);
      }
      read(assignment, true, "");
    }
  }

  /** The shell splits "a 1" and "a = 1" into several words. */
  private boolean continues(String assignment, String word) {
    String name = nameIn(assignment);
    String rest =
        assignment.strip().substring(Math.min(name.length(), assignment.strip().length()));
    boolean open = rest.isEmpty() || rest.equals(" =");
    Option<?> option = open ? registry.find(name) : null;
    return option != null && !isAssignmentAfter(option, word);
  }

  private void read(String text, boolean commandWord, String place) {
    secrets.learnFrom(text);
    afterSecret = false;
    try {
      readAll(new Cursor(text), commandWord);
    } catch (OptionException e) {
      if (firstMistake == null) {
        String where = place.isEmpty() ? "" : " (in " + place + ")";
        firstMistake = new OptionException(secrets.hide(e.getMessage() + where));
      }
    }
  }

  private void readAll(Cursor cursor, boolean commandWord) {
    while (cursor.hasMore()) {
      if (cursor.skip('#')) {
        cursor.skipLine();
      } else if (cursor.atQuote()) {
        // Windows keeps the marks of: set mosek_options="a=1 b=2"
        readAll(new Cursor(cursor.takeQuoted("the options")), false);
      } else {
        readAssignment(cursor, commandWord);
      }
    }
  }

  private void readAssignment(Cursor cursor, boolean commandWord) {
    String name = cursor.takeName();
    if (name.isEmpty()) {
      throw new OptionException("An option's name is missing before \"=\".");
    }
    if (afterSecret && registry.find(name) == null) {
      throw new OptionException(
          "The word after the token is no option; quote a token that has blanks.");
    }
    Option<?> option = registry.require(name);
    afterSecret = option.isSecret();
    boolean equalsSign = cursor.skip('=');
    boolean detached = cursor.atBlank() || !equalsSign;
    String word = cursor.peekWord();
    if (word.equals("?")) {
      cursor.take(1);
      echo(option, options.get(option));
    } else if (cursor.atQuote()) {
      assign(option, name, cursor.takeQuoted("option " + name));
    } else if (word.isEmpty() || (detached && !isValue(option, word, equalsSign))) {
      assign(option, name, impliedValue(option, name, equalsSign));
    } else if (isText(option)) {
      assign(option, name, commandWord ? cursor.takeRest() : cursor.take(word.length()));
    } else {
      assign(option, name, cursor.take(numberLength(word)));
    }
  }

  /** Whether a word that stands apart from the option's name is its value or the next option. */
  private boolean isValue(Option<?> option, String word, boolean equalsSign) {
    if (word.startsWith("#") || (word.contains("=") && isAssignmentAfter(option, word))) {
      return false;
    }
    if (equalsSign || isText(option) || !isSwitch(option)) {
      return isText(option) || !isAssignment(word);
    }
    return NumberSyntax.prefixLength(word) > 0 || !Double.isNaN(NumberSyntax.parse(word));
  }

  private static String impliedValue(Option<?> option, String name, boolean equalsSign) {
    if (equalsSign ? isText(option) : isSwitch(option)) {
      return equalsSign ? "" : "1";
    }
    throw ValueParser.mistake(option, name, "the value is missing");
  }

  /** The next option may follow a number with no blank between, as in "outlev 0presolve 0". */
  private int numberLength(String word) {
    int length = NumberSyntax.prefixLength(word);
    return length > 0 && isAssignment(word.substring(length)) ? length : word.length();
  }

  private void assign(Option<?> option, String name, String value) {
    if (option.isSecret()) {
      secrets.add(value);
    }
    if (value.indexOf(UNDECODABLE) >= 0) {
      throw new OptionException(
          "The value of option " + name + " is not UTF-8 text; save or pass it as UTF-8.");
    }
    Options before = options;
    options = ValueParser.assign(before, option, name, value);
    Object stored = options.get(option);
    if (before.get(option) instanceof List<?> entries) {
      if (!value.isEmpty() && !entries.contains(value)) {
        echo(option, value);
      }
    } else if (!before.isSet(option) || !stored.equals(before.get(option))) {
      echo(option, stored);
    }
    if (option.equals(fileOption) && !value.isEmpty()) {
      readFile(value);
    }
  }

  private void readFile(String name) {
    OptionFile file = OptionFile.read(name);
    if (openFiles.contains(file.identity())) {
      throw new OptionException("The option file \"" + name + "\" includes itself.");
    }
    if (openFiles.size() >= DEEPEST_NESTING) {
      throw new OptionException("Option files nest more than " + DEEPEST_NESTING + " deep.");
    }
    // Following includes after a mistake could repeat it without end.
    if (firstMistake == null) {
      openFiles.add(file.identity());
      for (int i = 0; i < file.lines().size(); i++) {
        read(file.lines().get(i), false, name + ", line " + (i + 1));
      }
      openFiles.remove(openFiles.size() - 1);
    }
  }

  private void echo(Option<?> option, Object value) {
    if (firstMistake == null) {
      boolean masked = option.isSecret() && !value.equals("");
      echo.add("  " + option.name() + " = " + (masked ? Secrets.MASK : ValueParser.show(value)));
    }
  }

  private boolean isAssignment(String word) {
    return registry.find(nameIn(word)) != null;
  }

  /**
   * A family's prefix also begins values, as in "MSK_IPAR_LOG MSK_ON" and "param MSK_IPAR_LOG=1".
   */
  private boolean isAssignmentAfter(Option<?> option, String word) {
    Option<?> next = registry.find(nameIn(word));
    if (next != null && next.isMember() && isText(option)) {
      return option.isMember() && word.contains("=");
    }
    return next != null;
  }

  private static String nameIn(String text) {
    return new Cursor(text).takeName();
  }

  private static boolean isText(Option<?> option) {
    return option.type() == Option.Type.TEXT || option.type() == Option.Type.LIST;
  }

  /** Whether the bare name means 1. */
  private static boolean isSwitch(Option<?> option) {
    return switch (option.type()) {
      case SWITCH -> true;
      case INTEGER -> option.least() <= 1 && option.greatest() <= WIDEST_SWITCH;
      case REAL -> option.mayBeBare();
      case TEXT, CHOICE, LIST -> false;
    };
  }
}
