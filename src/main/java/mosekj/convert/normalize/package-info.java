/** Puts a model's expressions into the normal form. */
package mosekj.convert.normalize;
