/** Solves each model in a process of its own. */
package mosekj.cli.corpus.run;
