/** The options that only the command line reads, and names kept for AMPL's own driver. */
package mosekj.cli.options;
