package dev.convene.certificate;

import dev.convene.set.Evidence;
import java.util.List;

/** An exact proof that sets meet, or that they do not. It is only a claim until it is verified. */
public sealed interface Certificate permits CommonPoint, Separation {
  /** {@return what each set's checker needs, in the order of the sets} */
  List<Evidence> evidence();
}
