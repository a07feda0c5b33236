/** The answer beside the model's names and bounds: as JSON, as CSV, and for a terminal. */
package mosekj.cli.answer;
