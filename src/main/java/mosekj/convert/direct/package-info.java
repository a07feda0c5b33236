/** One pass from model to task, for large models of a few plain shapes. */
package mosekj.convert.direct;
