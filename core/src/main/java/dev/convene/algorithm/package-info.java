/** The algorithms, each a step under one loop. They only propose. Not public API. */
@NullMarked
package dev.convene.algorithm;

import org.jspecify.annotations.NullMarked;
