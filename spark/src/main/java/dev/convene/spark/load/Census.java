package dev.convene.spark.load;

import dev.convene.formats.text.Messages;
import dev.convene.linalg.Kernels;
import dev.convene.sets.Require;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** The outcome of the first pass: the classes, or what is wrong with the rows. */
public final class Census implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_CLASSES = 1000;

  private final HashMap<String, Group> groups = new HashMap<>();
  private final String column;
  private int width;
  private String witness = "";
  private String fault = "";

  private Census(String column) {
    this.column = column;
  }

  /** Rows can differ in length only if they come from one column of arrays, which is named here. */
  public static Census of(JavaRDD<Block> blocks, String column) {
    return blocks.getNumPartitions() == 0
        ? new Census(column)
        : Tree.reduce(
            blocks,
            part -> {
              Census census = new Census(column);
              Kernels kernels = Kernels.forSize(Long.MAX_VALUE);
              part.forEachRemaining(block -> census.add(block, kernels));
              return census;
            },
            Census::merge);
  }

  private void add(Block block, Kernels kernels) {
    if (block.isFault()) {
      fail(block.remark);
    } else if (accepts(block.width(), block.remark)) {
      groups.computeIfAbsent(block.label, label -> new Group(label, width)).add(block, kernels);
    }
  }

  private Census merge(Census other) {
    if (!other.fault.isEmpty()) {
      fail(other.fault);
    } else if (other.width > 0 && accepts(other.width, other.witness)) {
      other.groups.forEach((label, group) -> groups.merge(label, group, Group::merge));
    }
    return this;
  }

  private boolean accepts(int length, String row) {
    if (width == 0) {
      width = length;
      witness = row;
    }
    if (length != width) {
      fail(
          "column "
              + Messages.quote(column)
              + " of "
              + row
              + " has "
              + length
              + " entries, but that of "
              + witness
              + " has "
              + width);
    }
    limitClasses();
    return fault.isEmpty();
  }

  private void limitClasses() {
    if (groups.size() > MOST_CLASSES) {
      fail("there are more than " + MOST_CLASSES + " classes");
    }
  }

  private void fail(String problem) {
    fault = fault.isEmpty() ? problem : fault;
    groups.clear();
  }

  /** Throws {@link IllegalArgumentException} if a row is bad, or there is none. */
  public List<Group> groups(boolean byKey) {
    limitClasses();
    Require.that(fault.isEmpty(), fault);
    Require.that(!groups.isEmpty(), "there are no rows");
    return groups.values().stream()
        .sorted(
            Comparator.comparingLong((Group group) -> byKey ? group.leastKey() : 0)
                .thenComparing(Group::label))
        .toList();
  }
}
