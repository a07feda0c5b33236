/** What the user sees: the screen, the log, progress, and failures in words. */
package mosekj.cli.console;
