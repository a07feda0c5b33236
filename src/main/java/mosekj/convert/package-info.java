/** Turns a model into a task, and a task's result back. Holds the cvt: and acc: options. */
package mosekj.convert;
