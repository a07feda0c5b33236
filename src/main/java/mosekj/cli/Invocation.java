package mosekj.cli;

import java.util.List;

/**
 * A request to solve: {@code stub [flags] [assignment ...]}.
 *
 * @param underAmpl whether a program, not a person, waits for the answer
 * @param writeSol the flag -s
 * @param echo false after the flag -e
 */
record Invocation(
    String stub, boolean underAmpl, boolean writeSol, boolean echo, List<String> assignments) {

  /** The arguments must hold a stub. */
  static Invocation of(Arguments arguments) {
    List<String> flags = arguments.flags();
    List<String> rest = arguments.rest();
    return new Invocation(
        rest.get(0),
        flags.contains(Arguments.AMPL),
        flags.contains("-s"),
        !flags.contains("-e"),
        rest.subList(1, rest.size()));
  }
}
