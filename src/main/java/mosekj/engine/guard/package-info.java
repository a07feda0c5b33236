/** What keeps a run alive when an engine hangs or crashes. */
package mosekj.engine.guard;
