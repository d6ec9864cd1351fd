package dev.lading.exact;

import dev.lading.search.Budget;
import dev.lading.search.Threads;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Solves a master model whose variables are whole routes. Each thread bounds one branch, and then they all meet, so a run
 * without a time limit is repeatable.
 */
public final class BranchAndPrice implements Solver {
    /** With more open branches than this the deepest goes first, which keeps their number down. */
    private static final int MOST_OPEN = 3000;

    private static final int MOST_THREADS = 16;
    private static final double STEPS_PER_SECOND = 1.5e7;

    private final Model model;
    private final Decomposition decomposition;

    /** The routes that served the last question best. */
    private List<Candidate> known = List.of();

    private double nextPulse;

    public BranchAndPrice(Model model, Decomposition decomposition) {
        this.model = model;
        this.decomposition = decomposition;
    }

    @Override
    public Answer ask(Question question, Client client, Budget budget, double effort) {
        List<Bounding> workers = Stream.generate(() -> new Bounding(model, decomposition, question, budget))
                .limit(Math.min(budget.options().threads(), MOST_THREADS))
                .toList();
        PriorityQueue<Branch> open = new PriorityQueue<>(
                Comparator.comparingDouble(Branch::bound).thenComparingInt(branch -> -branch.depth()));
        Deque<Branch> dive = new ArrayDeque<>(List.of(Branch.root(question, decomposition.limits(), known)));
        double cutoff = question.cutoff();
        double residue = Double.POSITIVE_INFINITY;
        double steps = 0;
        boolean overwhelmed = false;
        try (Threads threads = new Threads(workers.size())) {
            while (!overwhelmed && !budget.isSpent() && steps < effort * STEPS_PER_SECOND) {
                double bound = bound(open, dive, Math.min(residue, cutoff));
                List<Branch> batch = take(open, dive, workers.size(), cutoff);
                if (batch.isEmpty()) {
                    break;
                }
                for (Bounding.Result result :
                        explore(batch, workers, threads, cutoff, () -> pulse(client, bound, budget))) {
                    cutoff = result.solution().isPresent()
                            ? client.offer(result.solution().get())
                            : cutoff;
                    residue = Math.min(residue, result.residue());
                    overwhelmed |= result.overwhelmed();
                    steps += result.steps();
                    known = batch.get(0).depth() == 0 ? result.columns() : known;
                    for (Branch part : result.parts()) {
                        if (open.size() > MOST_OPEN
                                || question.objective().terms().isEmpty()) {
                            dive.push(part);
                        } else {
                            open.add(part);
                        }
                    }
                }
            }
        }

        return new Answer(bound(open, dive, Math.min(residue, cutoff)), overwhelmed);
    }

    private static double bound(PriorityQueue<Branch> open, Deque<Branch> dive, double otherwise) {
        return Stream.concat(Stream.ofNullable(open.peek()), dive.stream())
                .mapToDouble(Branch::bound)
                .reduce(otherwise, Math::min);
    }

    private static List<Branch> take(PriorityQueue<Branch> open, Deque<Branch> dive, int count, double cutoff) {
        List<Branch> batch = new ArrayList<>();
        while (batch.size() < count && !(open.isEmpty() && dive.isEmpty())) {
            Branch branch = dive.isEmpty() ? open.remove() : dive.pop();
            if (branch.bound() <= cutoff) {
                batch.add(branch);
            }
        }
        return batch;
    }

    private static List<Bounding.Result> explore(
            List<Branch> batch, List<Bounding> workers, Threads threads, double cutoff, Runnable pulse) {
        Bounding.Result[] results = new Bounding.Result[batch.size()];
        threads.run(thread -> {
            if (thread < results.length) {
                results[thread] =
                        workers.get(thread).explore(batch.get(thread), cutoff, thread == 0 ? pulse : () -> {});
            }
        });
        return List.of(results);
    }

    private void pulse(Client client, double bound, Budget budget) {
        if (budget.seconds() >= nextPulse) {
            nextPulse = budget.seconds() + Budget.REPORT_SECONDS;
            client.pulse(bound);
        }
    }
}
