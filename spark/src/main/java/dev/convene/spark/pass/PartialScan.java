package dev.convene.spark.pass;

import dev.convene.linalg.Kernels;
import dev.convene.spark.load.Best;
import dev.convene.spark.load.Block;
import java.io.Serializable;
import java.util.Iterator;
import java.util.stream.Stream;

/** What the scans of one pass have found in some partitions. */
final class PartialScan implements Serializable {
  private static final long serialVersionUID = 1;

  final Best[] found;
  long rows;

  PartialScan(Iterator<Block> blocks, Scan[] scans) {
    this.found = Stream.of(scans).map(scan -> new Best(scan.capacity)).toArray(Best[]::new);
    Kernels kernels = Kernels.forSize(Long.MAX_VALUE);
    double[] scores = new double[0];
    while (blocks.hasNext()) {
      Block block = blocks.next();
      rows += block.keys.length;
      scores = scores.length < block.keys.length ? new double[block.keys.length] : scores;
      for (int k = 0; k < scans.length && block.keys.length > 0; k++) {
        if (scans[k].label.equals(block.label)) {
          scans[k].visit(block, kernels, scores, found[k]);
        }
      }
    }
  }

  PartialScan merge(PartialScan other, Scan[] scans) {
    rows += other.rows;
    for (int k = 0; k < scans.length; k++) {
      found[k].addAll(other.found[k]);
      scans[k].trim(found[k]);
    }
    return this;
  }
}
