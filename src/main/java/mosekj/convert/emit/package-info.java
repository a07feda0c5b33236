/**
 * The task under construction, what options and engine let it hold, and the report of what was
 * recognised.
 */
package mosekj.convert.emit;
