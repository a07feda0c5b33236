package mosekj.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The command line, sorted into flags and the rest. After the stub only a known flag is one, since
 * a value may begin with a dash too, as in "cutoff -5".
 *
 * @param filter the text after the flag -=
 * @param rest the stub, then the assignments
 */
record Arguments(List<String> flags, String filter, List<String> rest) {
  static final String AMPL = "-AMPL";
  static final String LIST_OPTIONS = "-=";

  /** Any other flag ends the run, so no word after it is looked at as a flag. */
  private static final Set<String> GOING_ON = Set.of("-s", "-e", AMPL);

  static Arguments sort(List<String> words, Set<String> known) {
    List<String> flags = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    String filter = "";
    boolean open = true;
    for (String word : words) {
      if (open && word.equals("--")) {
        open = false;
      } else if (open && word.startsWith(LIST_OPTIONS)) {
        flags.add(LIST_OPTIONS);
        filter = word.substring(LIST_OPTIONS.length());
        open = false;
      } else if (open && (known.contains(word) || (rest.isEmpty() && word.startsWith("-")))) {
        flags.add(word);
        open = GOING_ON.contains(word);
      } else if (word.equals(AMPL) && !rest.isEmpty()) {
        flags.add(word); // Callers put it after the stub, also after "-- -stub".
      } else {
        rest.add(word);
      }
    }
    return new Arguments(flags, filter, rest);
  }

  /** Whether this is a stub and assignments, with no flag but -AMPL after the stub. */
  static boolean arePlain(List<String> words) {
    for (String word : words) {
      if (word.startsWith("-") && !word.equals(AMPL)) {
        return false;
      }
    }
    return !words.isEmpty() && !words.get(0).equals(AMPL);
  }
}
