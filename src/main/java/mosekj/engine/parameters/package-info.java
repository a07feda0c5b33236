/** The tables that map options to each engine's own parameters. */
package mosekj.engine.parameters;
