package dev.convene.cli;

import dev.convene.Options;
import dev.convene.formats.Question;
import java.util.List;

/** A ready-made question, with its files read. */
interface Job {
  /** What each result is an answer to. */
  List<Question> questions();

  Answer solve(Options options);
}
