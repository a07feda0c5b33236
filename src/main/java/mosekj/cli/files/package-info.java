/** The files of a run: where they lie, and how the answer is handed over. */
package mosekj.cli.files;
