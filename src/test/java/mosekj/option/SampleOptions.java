package mosekj.option;

import java.util.List;

/** One option of each kind. */
final class SampleOptions {
  static final Option<Boolean> RELAX = Option.flag("alg:relax", false).alsoNamed("relax");
  static final Option<Integer> PRESOLVE =
      Option.integer("pre:solve", 2, 0, 2).alsoNamed("presolve").onlyOn("mosek");
  static final Option<Integer> THREADS =
      Option.integer("tech:threads", 0, 0, Integer.MAX_VALUE).alsoNamed("threads");
  static final Option<Double> GAP =
      Option.real("mip:gap", 1e-4, 0, Double.POSITIVE_INFINITY)
          .alsoNamed("mipgap")
          .describedAs("word ".repeat(30).strip());
  static final Option<String> LOG = Option.text("tech:logfile").alsoNamed("logfile");
  static final Option<String> FILE = Option.text("tech:optionfile").alsoNamed("optionfile");
  static final Option<String> KEY = Option.text("tech:key").secret();
  static final Option<String> ENGINE = Option.choice("tech:engine", "auto", "mosek", "highs");
  static final Option<List<String>> NATIVE = Option.list("tech:optionnative").alsoNamed("param");
  static final Option<Double> FAMILY =
      Option.real("cvt:ctx:*", 0, -9, 9).alsoNamed("ctx:*").withoutEffect();

  static final OptionRegistry REGISTRY =
      new OptionRegistry(
          List.of(RELAX, PRESOLVE, THREADS, GAP, LOG, FILE, KEY, ENGINE, NATIVE, FAMILY));

  private SampleOptions() {}

  static OptionParser parser() {
    return new OptionParser(REGISTRY, FILE, new Secrets());
  }

  static OptionParser variable(String text) {
    OptionParser parser = parser();
    parser.readVariable("mosek_options", text);
    return parser;
  }

  static OptionParser words(String... words) {
    OptionParser parser = parser();
    parser.readWords(List.of(words));
    return parser;
  }

  static Options valid(OptionParser parser) {
    parser.requireNoMistake();
    return parser.options();
  }
}
