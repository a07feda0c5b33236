/** A corpus run as text, as JUnit's XML and as a page. */
package mosekj.cli.corpus.report;
