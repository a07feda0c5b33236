/** The flag --corpus: finds the models, has each solved and judged, and writes the files. */
package mosekj.cli.corpus;
