/** The interface of a solver library, the choice among them, and what their adapters share. */
package mosekj.engine;
