/** Workbooks in the Office Open XML format (ECMA-376). Not public API. */
@NullMarked
package dev.convene.formats.xlsx;

import org.jspecify.annotations.NullMarked;
