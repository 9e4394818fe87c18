/** Turns what algorithms propose into exact evidence, and keeps what the verifier accepts of it. */
@NullMarked
package dev.convene.certify;

import org.jspecify.annotations.NullMarked;
