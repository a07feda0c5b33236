/** SCIP: its JNA binding and its adapter, with an outer approximation of cones by tangents. */
package mosekj.engine.scip;
