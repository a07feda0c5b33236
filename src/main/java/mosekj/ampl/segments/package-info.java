/** The segments of a .nl file: expressions, linear terms, bounds, suffixes and start values. */
package mosekj.ampl.segments;
