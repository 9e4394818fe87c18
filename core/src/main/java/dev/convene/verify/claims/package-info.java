/** Checks what a result claims, from the facts that the checkers of its sets confirm. */
@NullMarked
package dev.convene.verify.claims;

import org.jspecify.annotations.NullMarked;
