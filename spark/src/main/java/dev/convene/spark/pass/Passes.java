package dev.convene.spark.pass;

import dev.convene.run.Resources;
import dev.convene.run.control.RequestBatcher;
import dev.convene.spark.load.Best;
import dev.convene.spark.load.Block;
import dev.convene.spark.load.Tree;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** The cached blocks. Scans that are asked for together go over them in one job. */
public final class Passes {
  private final JavaRDD<Block> blocks;
  private final JavaSparkContext context;
  private final long rows;
  private final AtomicLong count = new AtomicLong(1);
  private final RequestBatcher.Carrier<Scan, Best> carrier = this::start;
  private volatile boolean closed;

  /** The blocks have had their first pass, which found this many rows. */
  public Passes(JavaRDD<Block> blocks, long rows) {
    this.blocks = blocks;
    this.context = JavaSparkContext.fromSparkContext(blocks.context());
    this.rows = rows;
  }

  Best ask(Scan scan, Resources resources) {
    return RequestBatcher.ask(carrier, scan, resources);
  }

  /** The job runs on a thread of its own, so that those who wait can give up, and cancel it. */
  @SuppressWarnings("FutureReturnValueIgnored") // The job itself is returned.
  private CompletableFuture<List<Best>> start(List<Scan> scans) {
    String tag = "convene-" + UUID.randomUUID();
    CompletableFuture<List<Best>> job =
        CompletableFuture.supplyAsync(() -> run(scans, tag), RequestBatcher::spawn);
    job.whenComplete(
        (found, failure) -> {
          if (job.isCancelled()) {
            context.cancelJobsWithTag(tag);
          }
        });
    return job;
  }

  private List<Best> run(List<Scan> wanted, String tag) {
    context.addJobTag(tag);
    context.setJobDescription("Convene: a pass with " + wanted.size() + " scans");
    Broadcast<Scan[]> scans = context.broadcast(wanted.toArray(Scan[]::new));
    try {
      PartialScan harvest =
          Tree.reduce(
              next(),
              part -> new PartialScan(part, scans.value()),
              (first, second) -> first.merge(second, scans.value()));
      if (harvest.rows != rows) {
        throw new IllegalArgumentException(
            "the Dataset had "
                + rows
                + " good rows, but "
                + harvest.rows
                + " when Spark computed it again; its source must not change");
      }
      return List.of(harvest.found);
    } finally {
      scans.unpersist(false);
    }
  }

  /** The blocks, for one more pass. */
  JavaRDD<Block> next() {
    if (closed) {
      throw new IllegalStateException("the points were closed");
    }
    count.incrementAndGet();
    return blocks;
  }

  public long count() {
    return count.get();
  }

  public void close() {
    closed = true;
    blocks.unpersist(false);
  }
}
