/** What is kept of a model's answer, and the JSON that it is read from and saved in. */
package mosekj.cli.corpus.baseline;
