package mosekj.cli;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mosekj.option.Option;
import mosekj.option.OptionListing;
import mosekj.option.OptionRegistry;

/** Makes the text of docs/options.md. */
final class OptionsPage {
  static final String COMMAND = "mvn -q test -Dtest=OptionsPageTest -Dmosekj.regenerate";

  private static final String INTRODUCTION =
      """
      # Options

      [usage.md](usage.md#setting-options) says how to set options, and `mosekj -=` lists them in a
      terminal. Names and synonyms work in any letter case. Under Engines, "all" means MOSEK, HiGHS
      and SCIP; an engine that does not honour a given option says so in the solve message.
      The *task* is your model as converted for the engine, and a *helper* is a variable or row that
      the conversion adds.

      This page is generated from the declarations in the source, by
      `%s`.
      """;

  private static final Map<String, String> GROUPS =
      Map.ofEntries(
          entry("MSK_*", "MOSEK's own parameters"),
          entry("acc", "What the engine is given"),
          entry("alg", "Algorithm and returned information"),
          entry("bar", "Interior-point method"),
          entry("cut", "Cutting planes"),
          entry("cvt", "Conversion"),
          entry("lim", "Limits"),
          entry("lp", "Simplex method"),
          entry("mip", "Integer models"),
          entry("obj", "Objectives"),
          entry("pre", "Presolve"),
          entry("sol", "Solution check"),
          entry("tech", "Engines, files and output"));

  private final OptionRegistry registry = Catalogue.registry();
  private final StringBuilder page = new StringBuilder(INTRODUCTION.formatted(COMMAND));

  static String text() {
    return new OptionsPage().write();
  }

  private String write() {
    List<Option<?>> options = new ArrayList<>(registry.all());
    options.sort(Comparator.comparing(Option::name, String.CASE_INSENSITIVE_ORDER));
    options.stream()
        .filter(Option::hasEffect)
        .collect(Collectors.groupingBy(OptionsPage::group, TreeMap::new, Collectors.toList()))
        .forEach(this::writeGroup);
    page.append("\n## Accepted without effect\n\n");
    page.append("These names of AMPL's MOSEK driver give one warning, and the run goes on. ");
    page.append("A `*` stands for any ending.\n\n");
    options.stream()
        .filter(option -> !option.hasEffect())
        .forEach(option -> page.append("- ").append(names(option, ", ")).append('\n'));
    return page.toString();
  }

  private void writeGroup(String group, List<Option<?>> options) {
    page.append("\n## ")
        .append(
            GROUPS.getOrDefault(group, "Others")
                + " (`"
                + group
                + (group.endsWith("*") ? "" : ":")
                + "`)")
        .append("\n\n");
    page.append("| Name and synonyms | Takes | Default | Engines | Meaning |\n");
    page.append("|---|---|---|---|---|\n");
    for (Option<?> option : options) {
      List<String> cells =
          List.of(
              names(option, "<br>"),
              OptionListing.range(option),
              escaped(OptionListing.defaultOf(option)),
              option.engines().isEmpty() ? "all" : String.join(", ", option.engines()),
              escaped(option.help().strip()).replace("\n", "<br>"));
      page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
  }

  private String names(Option<?> option, String separator) {
    return "`" + String.join("`" + separator + "`", registry.namesOf(option)) + "`";
  }

  private static String group(Option<?> option) {
    return option.name().split(":", -1)[0];
  }

  private static String escaped(String text) {
    return text.replace("<", "&lt;").replaceAll("[|*\\[]|(?<!\\w)_", "\\\\$0");
  }
}
