/** MOSEK: the search for its library, its JNA binding and its adapter. */
package mosekj.engine.mosek;
