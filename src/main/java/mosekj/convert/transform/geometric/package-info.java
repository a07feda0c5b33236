/** Geometric programs: the change to logarithms of variables, and the analysis that permits it. */
package mosekj.convert.transform.geometric;
