/**
 * Families: terms or logical constraints that repeat one shape with other affine arguments. The
 * rules lower each shape once, and its members are written from arrays.
 */
package mosekj.convert.family;
