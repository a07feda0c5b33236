/** Sparse symmetric matrices: the convexity test and the factorization into squares. */
package mosekj.linalg;
