package mosekj.cli;

import java.util.List;

/**
 * A request to solve: {@code [flags] stub [-AMPL] [assignment ...]}.
 *
 * @param underAmpl whether a program, not a person, waits for the answer
 * @param writeSol the flag -s
 * @param echo false after the flag -e
 */
record Invocation(
    String stub, boolean underAmpl, boolean writeSol, boolean echo, List<String> assignments) {

  /** Reads the words that follow the flags; there is at least one. */
  static Invocation of(List<String> words, boolean writeSol, boolean echo) {
    boolean underAmpl = words.size() > 1 && words.get(1).equals("-AMPL");
    List<String> assignments = words.subList(underAmpl ? 2 : 1, words.size());
    return new Invocation(words.get(0), underAmpl, writeSol, echo, assignments);
  }
}
