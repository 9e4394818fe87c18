package dev.convene.formats.npy;

import dev.convene.table.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows of a large array of floats, left in their file. The file must not change while they are
 * in use.
 */
final class MappedRows implements Storage {
  private static final int SEGMENT_BYTES = 1 << 30;

  private final List<ByteBuffer> segments = new ArrayList<>();
  private final NpyHeader header;
  private final int rowsPerSegment;

  /** The rows are the end of the file. */
  MappedRows(Path file, NpyHeader header) throws IOException {
    long rowBytes = (long) header.columns() * header.itemSize();
    this.header = header;
    this.rowsPerSegment = (int) (SEGMENT_BYTES / rowBytes);
    try (FileChannel channel = FileChannel.open(file)) {
      long end = channel.size();
      for (long at = end - header.dataBytes(); at < end; at += rowsPerSegment * rowBytes) {
        segments.add(
            channel
                .map(
                    FileChannel.MapMode.READ_ONLY,
                    at,
                    Math.min(end - at, rowsPerSegment * rowBytes))
                .order(header.order()));
      }
    }
  }

  @Override
  public void copy(int firstRow, int count, double[] target, int at) {
    int width = header.columns();
    for (int done = 0; done < count; ) {
      ByteBuffer segment = segments.get((firstRow + done) / rowsPerSegment);
      int row = (firstRow + done) % rowsPerSegment;
      int rows = Math.min(count - done, rowsPerSegment - row);
      if (header.itemSize() == Double.BYTES) {
        segment.asDoubleBuffer().get(row * width, target, at + done * width, rows * width);
      } else {
        for (int k = 0; k < rows * width; k++) {
          target[at + done * width + k] = segment.getFloat((row * width + k) * Float.BYTES);
        }
      }
      done += rows;
    }
  }
}
