/** Adds the XYZ format of chemistry to Convene. */
module xyz {
  requires dev.convene.formats;

  provides dev.convene.formats.FileFormat with
      xyz.XyzFormat;
}
