/** The two facts that every claim rests on, and the interface of whatever checks them. */
@NullMarked
package dev.convene.verify;

import org.jspecify.annotations.NullMarked;
