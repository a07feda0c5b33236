/** The conic rules, one to a file, each with its formula at the top. */
package mosekj.convert.conic.rules;
