/** The files of tech:writemodel and tech:writegraph, and the names in them. */
package mosekj.solve.export;
