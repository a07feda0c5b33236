/** Decides whether an answer got worse. */
package mosekj.cli.corpus.compare;
