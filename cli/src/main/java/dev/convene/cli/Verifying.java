package dev.convene.cli;

import dev.convene.Verdict;
import dev.convene.certificate.Separation;
import dev.convene.formats.ResultJson;
import dev.convene.formats.SavedResult;
import dev.convene.run.control.RequestBatcher;
import dev.convene.set.ConvexSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The command {@code verify}. */
final class Verifying {
  private Verifying() {}

  static int run(Arguments arguments, Console console) {
    if (arguments.files().size() < 2) {
      throw new IllegalArgumentException("verify needs a result file, and the files of its sets");
    }
    List<SavedResult> saved = SavedResult.readAll(arguments.files().get(0));
    Optional<String> objection =
        objection(saved, questions(arguments.withoutFirstFile(), saved.size(), console));
    if (arguments.has(Flag.JSON)) {
      console.print(writer -> ResultJson.writeVerification(objection, writer));
    } else {
      console
          .out()
          .println(
              objection.isPresent() ? "rejected: " + objection.get() : "accepted: " + claim(saved));
    }
    return objection.isPresent() ? Exit.REJECTED : Exit.ANSWERED;
  }

  private static List<List<ConvexSet>> questions(
      Arguments arguments, int results, Console console) {
    if (arguments.has(Flag.JOB)) {
      return Jobs.read(arguments.text(Flag.JOB), arguments, console).questions();
    }
    if (results != 1 || Jobs.ownFlags().stream().anyMatch(arguments::has)) {
      throw new IllegalArgumentException(
          "to verify a job's result, name the job, as in --job separate");
    }
    return List.of(new Inputs(arguments, console).sets());
  }

  private static Optional<String> objection(
      List<SavedResult> saved, List<List<ConvexSet>> questions) {
    if (saved.size() != questions.size()) {
      return Optional.of(
          "the file holds "
              + saved.size()
              + " results, but there are "
              + questions.size()
              + " questions");
    }
    SortedMap<Integer, String> objections = Collections.synchronizedSortedMap(new TreeMap<>());
    IntConsumer check =
        k ->
            saved
                .get(k)
                .objection(questions.get(k))
                .ifPresent(
                    text ->
                        objections.put(
                            k, saved.size() == 1 ? text : "result " + (k + 1) + ": " + text));
    if (questions.get(0).get(0).definition().isRemote()) {
      RequestBatcher.run(saved.size(), check);
    } else {
      IntStream.range(0, saved.size()).takeWhile(k -> objections.isEmpty()).forEach(check);
    }
    return objections.values().stream().findFirst();
  }

  private static String claim(List<SavedResult> saved) {
    if (saved.size() > 1) {
      return "each of the " + saved.size() + " certificates proves its verdict";
    }
    boolean exact =
        saved.get(0).certificate().orElseThrow() instanceof Separation separation
            && separation.squaredDistance().isPresent();
    return "the certificate proves that the sets "
        + (saved.get(0).verdict() == Verdict.DISJOINT ? "are disjoint" : "intersect")
        + (exact ? ", and their exact distance" : "");
  }
}
