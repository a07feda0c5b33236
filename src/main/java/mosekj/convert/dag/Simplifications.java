package mosekj.convert.dag;

/**
 * The optional parts of normalisation.
 *
 * @param substitution the value of cvt:dvelim
 * @param countDirections the bits of cvt:pre:ctx2count
 * @param substituteFixed whether a variable with equal bounds becomes a number inside expressions
 */
public record Simplifications(
    boolean binaryEqualities,
    boolean decideEqualities,
    boolean decideInequalities,
    boolean roundInequalities,
    boolean flattenLogic,
    int substitution,
    int countDirections,
    boolean substituteFixed) {}
