package dev.convene.algorithm.frankwolfe;

import dev.convene.spi.Atom;

/**
 * What a block does with its gradient in one iteration. Each has a lazy form, which the block
 * decides.
 */
public enum Variant {
  /** Frank and Wolfe's step towards the best atom. */
  PLAIN {
    @Override
    void move(Block block) {
      ActiveSet.Extremes known = block.isLazy() ? block.extremes() : null;
      block.toward(
          known != null && block.settlesFor(block.below(known.least()))
              ? known.best()
              : block.askOracle());
    }
  },

  /**
   * Steps away from the worst active atom where that is steeper than a plain step (Lacoste-Julien
   * and Jaggi, "On the global linear convergence of Frank-Wolfe optimization variants").
   */
  AWAY {
    @Override
    void move(Block block) {
      ActiveSet.Extremes known = block.extremes();
      double awayGap = -block.below(known.greatest());
      boolean local = block.settlesFor(Math.max(awayGap, block.below(known.least())));
      Atom best = local ? known.best() : block.askOracle();
      if (awayGap > (local ? block.below(known.least()) : block.gap()) && block.active.size() > 1) {
        block.awayFrom(known.worst());
      } else {
        block.toward(best);
      }
    }
  },

  /**
   * Moves weight from the worst active atom to the best of all. It is analysed in the same paper as
   * {@link #AWAY}.
   */
  PAIRWISE {
    @Override
    void move(Block block) {
      ActiveSet.Extremes known = block.extremes();
      block.transfer(
          known.worst(),
          block.settlesFor(known.greatest() - known.least()) ? known.best() : block.askOracle());
    }
  },

  /**
   * Moves weight within the active set while that is as steep as a plain step (Tsuji, Tanaka and
   * Pokutta, "Pairwise conditional gradients without swap steps and sparser kernel herding").
   */
  BLENDED {
    @Override
    void move(Block block) {
      ActiveSet.Extremes known = block.extremes();
      double localGap = known.greatest() - known.least();
      Atom best = block.settlesFor(localGap) ? null : block.askOracle();
      if (best == null || localGap >= block.gap()) {
        block.transfer(known.worst(), known.best());
      } else {
        block.toward(best);
      }
    }
  };

  abstract void move(Block block);
}
