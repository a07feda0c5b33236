/** AMPL's files: the .nl reader, name files, the .sol writer and the result codes. */
package mosekj.ampl;
