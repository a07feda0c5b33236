/** Typed option declarations, their parser and their listing. */
package mosekj.option;
