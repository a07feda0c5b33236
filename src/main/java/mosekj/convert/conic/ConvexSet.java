package mosekj.convert.conic;

/**
 * The set g ≤ 0, written as body ≤ 0 and each of the extras ≤ 0.
 *
 * @param slope the node by which the gradient of g exceeds that of the body where both are 0; the
 *     dual of g's row is that of the body's, divided by it
 */
public record ConvexSet(int body, int slope, int[] extras) {}
