package mosekj.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mosekj.ampl.ResultCode;
import mosekj.cli.console.Version;
import mosekj.cli.process.ProcessContext;
import mosekj.convert.Converter;
import mosekj.option.OptionListing;
import mosekj.option.Secrets;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The flags before the stub. One that prints a listing ends the run; later words are ignored. */
final class Flags {
  private static final String FOOTER =
      """

      STUB.nl is the model, as AMPL, Pyomo or JuMP write it. With -AMPL the answer
      goes to STUB.sol. Options are read from the variables mp_options,
      mosek_options and mosekj_options, then from the command line; the last wins.

      Example: mosekj diet.nl wantsol=2 threads=4""";

  private final ProcessContext surroundings;
  private final CommandSpec spec = CommandSpec.create().name("mosekj");
  private final List<Listing> listings = new ArrayList<>();

  /** The lines are made from the words that follow the flag. */
  private record Listing(OptionSpec flag, Function<List<String>, List<String>> lines) {}

  Flags(ProcessContext surroundings) {
    this.surroundings = surroundings;
    declare(OptionSpec.builder("-s"), "write STUB.sol without -AMPL (as wantsol=1)");
    declare(OptionSpec.builder("-e"), "do not echo options");
    listing(
        OptionSpec.builder("-="),
        "list the options; -=TEXT those with TEXT in a name",
        rest -> OptionListing.byName(Catalogue.registry(), rest.get(0)));
    listing(
        OptionSpec.builder("-a"),
        "list the options under their short names",
        rest -> OptionListing.bySynonym(Catalogue.registry(), ""));
    listing(OptionSpec.builder("-!"), "list the result codes", rest -> ResultCode.listing());
    listing(
        OptionSpec.builder("-c"),
        "list the kinds of constraints",
        rest -> Converter.constraintKinds());
    listing(
        OptionSpec.builder("--doctor"),
        "show which MOSEK, licence and engine a run would use",
        rest -> Doctor.report(rest, surroundings));
    listing(
        OptionSpec.builder("-v", "--version"), "show the version", rest -> List.of(Version.line()));
    listing(OptionSpec.builder("-?", "-h", "--help"), "show this help", rest -> usage());
    spec.parser().posixClusteredShortOptionsAllowed(false).expandAtFiles(false);
    spec.parser().overwrittenOptionsAllowed(true).toggleBooleanFlags(false).separator(" ");
    spec.usageMessage()
        .customSynopsis("mosekj [flags] STUB[.nl] [-AMPL] [name=value ...]")
        .description("Solves an AMPL model with MOSEK, or with the embedded HiGHS or SCIP.", "")
        .sortOptions(false)
        .footer(FOOTER.lines().toArray(String[]::new));
  }

  /** Returns the exit status. */
  int run(List<String> words) {
    List<String> rest = new ArrayList<>(words);
    ParseResult given;
    try {
      given = new CommandLine(spec).parseArgs(takeFlags(rest).toArray(String[]::new));
    } catch (ParameterException e) {
      surroundings.screen().error("Error: " + complaint(e));
      return 1;
    }
    for (Listing listing : listings) {
      if (given.hasMatchedOption(listing.flag())) {
        surroundings.screen().print(listing.lines().apply(rest));
        return 0;
      }
    }
    if (rest.isEmpty()) {
      surroundings.screen().print(usage());
      return 0;
    }
    boolean writeSol = given.hasMatchedOption("-s");
    return new Driver(Invocation.of(rest, writeSol, !given.hasMatchedOption("-e")), surroundings)
        .run();
  }

  /** Removes the leading flags. The filter of -= stays, as the first of the remaining words. */
  private List<String> takeFlags(List<String> words) {
    List<String> flags = new ArrayList<>();
    while (!words.isEmpty() && words.get(0).startsWith("-")) {
      String flag = words.remove(0);
      if (flag.equals("--")) {
        break;
      }
      if (flag.startsWith("-=")) {
        words.add(0, flag.substring(2));
        flag = "-=";
      }
      flags.add(flag);
      if (!flag.equals("-s") && !flag.equals("-e")) {
        break;
      }
    }
    return flags;
  }

  private static String complaint(ParameterException e) {
    String flag =
        e instanceof CommandLine.UnmatchedArgumentException unmatched
            ? new Secrets().hide(unmatched.getUnmatched().get(0))
            : String.valueOf(e.getMessage());
    if (flag.equalsIgnoreCase("-AMPL")) {
      return "-AMPL goes right after the model's name: mosekj STUB -AMPL";
    }
    return "unknown flag "
        + flag
        + ". Options follow the model's name, as name=value; \"mosekj --help\" lists the flags.";
  }

  private List<String> usage() {
    return new CommandLine(spec).getUsageMessage(Ansi.OFF).lines().toList();
  }

  private void listing(
      OptionSpec.Builder flag, String help, Function<List<String>, List<String>> lines) {
    listings.add(new Listing(declare(flag, help), lines));
  }

  private OptionSpec declare(OptionSpec.Builder flag, String help) {
    OptionSpec option = flag.description(help).build();
    spec.addOption(option);
    return option;
  }
}
