/** An engine's problem as plain arrays, and its result. */
package mosekj.task;
