/**
 * The search for a point of a nonconvex task: convex solves on its tangents choose the constraints
 * that bind, and Newton's method on those gives the last digits.
 */
package mosekj.solve.local;
