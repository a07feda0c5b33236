/**
 * Text that several packages need: numbers in messages, encodings, and faults of files in words.
 */
package mosekj.text;
