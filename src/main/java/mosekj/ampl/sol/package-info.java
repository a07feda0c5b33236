/** The numbers and the message of a .sol file, as callers' readers need them. */
package mosekj.ampl.sol;
