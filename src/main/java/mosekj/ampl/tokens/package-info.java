/** The bytes of a .nl file as letters and numbers, in text and binary form, and its header. */
package mosekj.ampl.tokens;
