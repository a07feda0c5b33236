/** HiGHS: its JNA binding and its adapter. */
package mosekj.engine.highs;
