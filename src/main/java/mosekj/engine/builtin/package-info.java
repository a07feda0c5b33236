/** Which built-in engine takes a task, and the decorators by which one helps another. */
package mosekj.engine.builtin;
