package mosekj.option;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The one declaration of a solver option: names, type, range, default and help. */
public final class Option<T> {
  /** How a value is written. */
  public enum Type {
    SWITCH,
    INTEGER,
    REAL,
    TEXT,
    CHOICE,
    /** Text that accumulates when the option is repeated. */
    LIST
  }

  private final String name;
  private final Type type;
  private final T defaultValue;
  private final double least;
  private final double greatest;
  private List<String> choices = List.of();
  private List<String> synonyms = List.of();
  private List<String> engines = List.of();
  private String help = "";
  private String defaultText = "";
  private boolean secret;
  private boolean effective = true;
  private boolean bare;
  private @Nullable Option<?> family;

  private Option(String name, Type type, T defaultValue, double least, double greatest) {
    this.name = name;
    this.type = type;
    this.defaultValue = defaultValue;
    this.least = least;
    this.greatest = greatest;
  }

  public static Option<Boolean> flag(String name, boolean defaultValue) {
    return new Option<>(name, Type.SWITCH, defaultValue, 0, 1);
  }

  public static Option<Integer> integer(String name, int defaultValue, int least, int greatest) {
    return new Option<>(name, Type.INTEGER, defaultValue, least, greatest);
  }

  public static Option<Double> real(
      String name, double defaultValue, double least, double greatest) {
    return new Option<>(name, Type.REAL, defaultValue, least, greatest);
  }

  /** Text that is empty by default. */
  public static Option<String> text(String name) {
    return new Option<>(name, Type.TEXT, "", 0, 0);
  }

  /**
   * All names that begin with the prefix. Each one that is used becomes a text option of its own,
   * in capitals, so that it has its own value and its own place in the order.
   */
  public static Option<String> family(String prefix) {
    return text(prefix + "*");
  }

  /** One of some words; the first is the default. */
  public static Option<String> choice(String name, String... words) {
    Option<String> option = new Option<>(name, Type.CHOICE, words[0], 0, 0);
    option.choices = List.of(words);
    return option;
  }

  public static Option<List<String>> list(String name) {
    return new Option<>(name, Type.LIST, List.of(), 0, 0);
  }

  public Option<T> alsoNamed(String... names) {
    synonyms = List.of(names);
    return this;
  }

  /** Names the engines that honour the option, where not all do. */
  public Option<T> onlyOn(String... names) {
    engines = List.of(names);
    return this;
  }

  /** The help text. Listings wrap it, keep its line breaks, and add the range and the default. */
  public Option<T> describedAs(String text) {
    help = text;
    return this;
  }

  /** Words that listings print for a default that is only a marker, such as "no limit". */
  public Option<T> defaultShownAs(String text) {
    defaultText = text;
    return this;
  }

  /** Keeps the value out of the echo, the log and every message. */
  public Option<T> secret() {
    secret = true;
    return this;
  }

  /**
   * Marks a name that is accepted only so that old scripts run; the driver warns once. Such a name
   * may end in {@code *}, to stand for all undeclared names that begin like it.
   */
  public Option<T> withoutEffect() {
    effective = false;
    return this;
  }

  /** Lets a real option stand without a value, for 1, as a switch may. */
  public Option<T> alsoBare() {
    bare = true;
    return this;
  }

  boolean mayBeBare() {
    return bare || !effective;
  }

  /** Even under a misspelt name, a token must not be echoed. */
  Option<String> member(String typedName) {
    Option<String> member = text(typedName.toUpperCase(Locale.ROOT));
    member.family = this;
    member.engines = engines;
    member.help = help;
    member.secret = member.name.contains("_TOK");
    return member;
  }

  boolean isMember() {
    return family != null;
  }

  /** Whether this is one of the names of that {@link #family}. */
  public boolean belongsTo(Option<?> other) {
    return other.equals(family);
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public T defaultValue() {
    return defaultValue;
  }

  public double least() {
    return least;
  }

  public double greatest() {
    return greatest;
  }

  public List<String> choices() {
    return choices;
  }

  public List<String> synonyms() {
    return synonyms;
  }

  /** The engines that honour the option; empty when all do. */
  public List<String> engines() {
    return engines;
  }

  public String help() {
    return help;
  }

  /** The words that stand for the default in listings; empty when the value speaks for itself. */
  public String defaultText() {
    return defaultText;
  }

  public boolean isSecret() {
    return secret;
  }

  public boolean hasEffect() {
    return effective;
  }
}
