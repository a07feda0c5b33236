/** The use of a second core. */
package mosekj.thread;
