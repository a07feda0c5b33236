package mosekj.ampl;

/**
 * What the first ten lines of a .nl file claim. Only reading the body shows whether they are right.
 *
 * @param commented whether the first line has a comment, as it always has from AMPL
 * @param options the caller's numbers on the first line, which the .sol file returns
 * @param boundTolerance the number after the options, or NaN if there is none
 * @param rows the number of algebraic constraints
 * @param rowTerms the number of linear terms in all rows
 * @param objectiveTerms the same for objectives; unreliable when there are logical constraints
 */
public record NlHeader(
    Format format,
    boolean commented,
    int[] options,
    double boundTolerance,
    int variables,
    int rows,
    int objectives,
    int logicals,
    int functions,
    int definedVariables,
    long rowTerms,
    long objectiveTerms,
    IntegerBlocks integers) {

  /** How the body is written. The sizes are in bytes, and 0 for text. */
  public record Format(int integerSize, int opcodeSize, boolean bigEndian) {
    public boolean binary() {
      return integerSize > 0;
    }
  }

  /** Block k of the variables ends before end[k], and its last count[k] variables are integer. */
  public record IntegerBlocks(int[] end, int[] count) {
    public boolean[] flags(int variables) {
      boolean[] integer = new boolean[variables];
      for (int k = 0; k < end.length; k++) {
        for (int column = end[k] - count[k]; column < end[k]; column++) {
          integer[column] = true;
        }
      }
      return integer;
    }
  }
}
