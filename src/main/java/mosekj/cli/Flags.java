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

/** The flags. One that prints a listing ends the run, and no model is read. */
final class Flags {
  private static final String FOOTER =
      """

      The most used options ("mosekj -=NAME" tells more):
        timelim=60           stop after 60 seconds, with the best point so far
        mipgap=0.01          accept an integer solution within 1% of the bound
        threads=4            let the engine run four threads
        outlev=1             show the engine's log
        logfile=run.log      write the log and the solve message to a file
        wantsol=2            print the values; 4 prints the duals, and 6 both
        writeprob=model.lp   save the converted model, then solve
        iisfind=1            if infeasible, find rows and bounds that conflict
        relax=1              treat integer variables as continuous
        engine=mosek         insist on mosek, highs, clarabel or scip

      STUB.nl is the model, as AMPL, Pyomo or JuMP write it. Flags may stand before
      or after it. Options are read from the variables mp_options, mosek_options and
      mosekj_options, then from the command line; the last wins.

      Example: mosekj diet.nl wantsol=2 threads=4""";

  private final ProcessContext surroundings;
  private final CommandSpec spec = CommandSpec.create().name("mosekj");
  private final List<Listing> listings = new ArrayList<>();

  /** The lines are made from the command line. */
  private record Listing(OptionSpec flag, Function<Arguments, List<String>> lines) {}

  Flags(ProcessContext surroundings) {
    this.surroundings = surroundings;
    declare(OptionSpec.builder(Arguments.AMPL), "answer in STUB.sol alone, as AMPL expects");
    declare(OptionSpec.builder("-s"), "write STUB.sol without -AMPL (as wantsol=1)");
    declare(OptionSpec.builder("-e"), "do not echo options");
    listing(
        OptionSpec.builder(Arguments.LIST_OPTIONS),
        "list the options; -=TEXT those with TEXT in a name",
        arguments -> OptionListing.byName(Catalogue.registry(), arguments.filter()));
    listing(
        OptionSpec.builder("-a"),
        "list the options under their short names",
        arguments -> OptionListing.bySynonym(Catalogue.registry(), ""));
    listing(OptionSpec.builder("-!"), "list the result codes", arguments -> ResultCode.listing());
    listing(
        OptionSpec.builder("-c"),
        "list the kinds of constraints",
        arguments -> Converter.constraintKinds());
    listing(
        OptionSpec.builder("--doctor"),
        "show which MOSEK, licence and engine a run would use",
        arguments -> Doctor.report(arguments.rest(), surroundings));
    declare(
        OptionSpec.builder(CorpusFlags.CORPUS),
        "solve many models and compare with a baseline; --corpus --help tells more");
    listing(
        OptionSpec.builder("-v", "--version"),
        "show the version",
        arguments -> List.of(Version.line()));
    listing(OptionSpec.builder("-?", "-h", "--help"), "show this help", arguments -> usage());
    spec.parser().posixClusteredShortOptionsAllowed(false).expandAtFiles(false);
    spec.parser().overwrittenOptionsAllowed(true).toggleBooleanFlags(false).separator(" ");
    spec.usageMessage()
        .customSynopsis(
            "mosekj [flags] STUB[.nl] [-AMPL] [name=value ...]", "       " + CorpusFlags.SYNOPSIS)
        .description(
            "Solves an AMPL model with MOSEK, or the built-in HiGHS, Clarabel or SCIP.", "")
        .sortOptions(false);
  }

  /** Returns the exit status. */
  int run(List<String> commandLine) {
    if (CorpusFlags.areMeant(commandLine)) {
      return new CorpusFlags(surroundings).run(commandLine);
    }
    Arguments arguments = Arguments.sort(commandLine, spec.optionsMap().keySet());
    ParseResult given;
    try {
      given = new CommandLine(spec).parseArgs(arguments.flags().toArray(String[]::new));
    } catch (ParameterException e) {
      surroundings.screen().error("Error: " + complaint(e));
      return 1;
    }
    for (Listing listing : listings) {
      if (given.hasMatchedOption(listing.flag())) {
        surroundings.screen().print(listing.lines().apply(arguments));
        return 0;
      }
    }
    if (!arguments.rest().isEmpty()) {
      return new Driver(Invocation.of(arguments), surroundings).run();
    }
    if (given.hasMatchedOption(Arguments.AMPL)) {
      surroundings.screen().error("Error: the model's name is missing: mosekj STUB -AMPL");
      return 1;
    }
    surroundings.screen().print(usage());
    return 0;
  }

  private String complaint(ParameterException e) {
    String flag =
        e instanceof CommandLine.UnmatchedArgumentException unmatched
            ? new Secrets().hide(unmatched.getUnmatched().get(0))
            : String.valueOf(e.getMessage());
    if (new CorpusFlags(surroundings).declares(flag)) {
      return flag + " belongs to: " + CorpusFlags.SYNOPSIS;
    }
    return "unknown flag "
        + flag
        + ". Options follow the model's name, as name=value; \"mosekj --help\" lists the flags.";
  }

  private List<String> usage() {
    return (new CommandLine(spec).getUsageMessage(Ansi.OFF) + FOOTER).lines().toList();
  }

  private void listing(
      OptionSpec.Builder flag, String help, Function<Arguments, List<String>> lines) {
    listings.add(new Listing(declare(flag, help), lines));
  }

  private OptionSpec declare(OptionSpec.Builder flag, String help) {
    OptionSpec option = flag.description(help).build();
    spec.addOption(option);
    return option;
  }
}
