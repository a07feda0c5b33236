package mosekj.cli.corpus.baseline;

import mosekj.ampl.ResultCode;

/**
 * What a corpus run keeps of one solve. What is unknown is NaN, or an empty text.
 *
 * @param bound the proved bound on the objective, where the solve had a gap
 * @param message is not saved in a baseline
 */
public record ModelAnswer(
    int code,
    Fate fate,
    double objective,
    double bound,
    double violation,
    String exactness,
    String engine,
    Seconds times,
    String message) {

  /** Wall-clock times. */
  public record Seconds(double read, double convert, double solve, double total) {}

  /** Stands for a process that wrote no answer. */
  public static ModelAnswer none(Fate fate, double seconds, String message) {
    double unknown = Double.NaN;
    Seconds times = new Seconds(unknown, unknown, unknown, seconds);
    return new ModelAnswer(
        ResultCode.FAILURE, fate, unknown, unknown, unknown, "", "", times, message);
  }

  /** Reads the members that a baseline's entry and a solution file have in common. */
  static ModelAnswer from(JsonMembers members, Fate fate, double bound, String message) {
    JsonMembers times = members.object("times");
    return new ModelAnswer(
        codeIn(members),
        fate,
        members.number("objective"),
        bound,
        members.number("violation"),
        members.text("exactness"),
        members.text("engine"),
        new Seconds(
            times.number("read"),
            times.number("convert"),
            times.number("solve"),
            times.number("total")),
        message);
  }

  static int codeIn(JsonMembers members) {
    return members.integer("code", 0, Fate.LAST_CODE);
  }

  public boolean isApproximated() {
    return exactness.equals("approximated");
  }

  /** Such as "infeasible (200)". A process that gave no answer has no code of its own. */
  public String status() {
    return fate == Fate.CRASH || fate == Fate.TIMEOUT
        ? fate.word()
        : fate.word() + " (" + code + ")";
  }
}
