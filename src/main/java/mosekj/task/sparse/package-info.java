/** Builds the sparse matrices of a task. */
package mosekj.task.sparse;
