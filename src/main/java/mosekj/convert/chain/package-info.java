/** Chains of transforms that end in a task, and the search for the most exact one. */
package mosekj.convert.chain;
