package dev.lading.exact;

import dev.lading.search.Budget;

/** Answers questions on one finished model. */
public interface Solver {
    /** What a solver needs of whoever asks. It calls both on the asking thread. */
    interface Client {
        /**
         * Makes a plan of a solution, and keeps it if it is the best so far.
         *
         * @return the cutoff from then on
         */
        double offer(Values solution);

        /** Is told a bound about ten times a second. */
        void pulse(double bound);
    }

    /**
     * Answers within the budget.
     *
     * @param effort the most work, in a repeatable measure of about a second
     */
    Answer ask(Question question, Client client, Budget budget, double effort);
}
