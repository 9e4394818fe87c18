/** NumPy's .npy and .npz formats. Not public API. */
@NullMarked
package dev.convene.formats.npy;

import org.jspecify.annotations.NullMarked;
