/** Lowers a model in normal form to a task, and carries the task's values back to that model. */
package mosekj.convert.lower;
