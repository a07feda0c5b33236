package mosekj.convert.quadratic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import mosekj.linalg.Form;

/**
 * A node written as sign · (Σ weight · base² + Σ block) + rest.
 *
 * @param convex whether every block is proved convex
 */
public record QuadraticPart(
    int sign,
    IntArrayList bases,
    DoubleArrayList weights,
    List<Form> blocks,
    int rest,
    boolean convex) {}
