/**
 * The solves of alg:feasrelax: what may give way, the least violation, and the best among those.
 */
package mosekj.solve.elastic;
