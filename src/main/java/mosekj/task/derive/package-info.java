/** Tasks and results that are made from others. */
package mosekj.task.derive;
