/** The two certificates of a verdict, and the evidence for all else that a result claims. */
@NullMarked
package dev.convene.certificate;

import org.jspecify.annotations.NullMarked;
