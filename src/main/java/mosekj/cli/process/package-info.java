/** The process around a run: signals, the worker thread and start-up. */
package mosekj.cli.process;
