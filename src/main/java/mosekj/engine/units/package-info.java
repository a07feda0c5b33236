/** Runs any engine in other units, as far as the user's options allow. */
package mosekj.engine.units;
