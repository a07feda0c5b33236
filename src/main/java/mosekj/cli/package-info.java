/** The command line, and one run from .nl to .sol. */
package mosekj.cli;
