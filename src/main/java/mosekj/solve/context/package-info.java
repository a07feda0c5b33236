/** What the solves of one run share: engines, time, tallies and notes. */
package mosekj.solve.context;
