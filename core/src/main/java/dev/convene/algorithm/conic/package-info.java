/** Methods that approach a primal and a dual solution of a linear or conic program together. */
@NullMarked
package dev.convene.algorithm.conic;

import org.jspecify.annotations.NullMarked;
