/**
 * Numbers, messages and CSV as text, shared with the command line and the Spark application. Not
 * public API.
 */
@NullMarked
package dev.convene.formats.text;

import org.jspecify.annotations.NullMarked;
