/** The models of alg:feasrelax, whose rows and bounds may be violated at a price. */
package mosekj.convert.transform.elastic;
